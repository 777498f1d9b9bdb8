"""Intake events, built with the CloudEvents SDK."""

import json
import uuid

from cloudevents.core.bindings.http import to_structured_event
from cloudevents.core.v1.event import CloudEvent

from tests.support.service import eventually

SOURCE = "/carrier/claims desk"


def event(type, data, **attributes):
    given = {"type": f"holdback.claim.{type}", "source": SOURCE, "id": str(uuid.uuid4())}
    return CloudEvent({**given, "datacontenttype": "application/json", **attributes}, data)


def reported(file, **attributes):
    return event("reported", file, **attributes)


def commanded(file, command, **attributes):
    return event("command", command, subject=file["claim_id"], **attributes)


def structured(event):
    return json.loads(to_structured_event(event).body)


async def send(http, *events):
    batch = list(map(structured, events))
    headers = {"Content-Type": "application/cloudevents-batch+json"}
    answer = await http.post("/v1/intake", content=json.dumps(batch), headers=headers)
    assert answer.status_code == 202, answer.text
    return answer.json()["items"]


async def fate(http, sent):
    return (await http.get("/v1/intake", params={"source": SOURCE, "id": sent.get_id()})).json()


async def final_fate(http, sent):
    async def decided():
        found = await fate(http, sent)
        return found["status"] != "waiting" and found

    return await eventually(decided)
