"""CloudEvents over HTTP, in the structured, binary and batch modes.

The SDK's readers would pass amounts through floats, so this reads the JSON itself.
"""

import base64
import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Annotated, Any, Literal
from urllib.parse import unquote

from pydantic import ConfigDict, Field

from domain.commands import parse_claim_file, parse_commands
from domain.values.parsing import Parser, load_json, parse
from domain.values.record import Record, Text, read_claim_id
from domain.values.refusal import Refusal, refuse, suggest
from intake.envelopes import Envelope
from intake.quoting import unquoted

MOST_IN_A_BATCH = 1_000
REPORTED, COMMAND = "holdback.claim.reported", "holdback.claim.command"
OWN_SOURCES = "holdback:"


class CloudEvent(Record):
    model_config = ConfigDict(extra="ignore")  # extension attributes

    specversion: Literal["1.0"]
    source: Text
    id: Text
    type: Text
    """`holdback.claim.reported` carries a claim file, and `holdback.claim.command` a command."""
    subject: Any = None
    """The claim's id. A command needs it."""
    data: Any = None
    data_base64: Any = None


Batch = Annotated[tuple[CloudEvent, ...], Field(max_length=MOST_IN_A_BATCH)]
_parse_batch = Parser[tuple[CloudEvent, ...]](Batch)


def read_cloud_events(headers: Mapping[str, str], body: bytes) -> list[Envelope]:
    """An event that cannot be identified refuses the request. Bad data only marks its event."""
    is_structured = headers.get("content-type", "").lower().startswith("application/cloudevents")
    if not is_structured and any(name.startswith("ce-") for name in headers):
        given = (name for name in CloudEvent.model_fields if f"ce-{name}" in headers)
        attributes = {name: _decoded(name, headers[f"ce-{name}"]) for name in given}
        return [_envelope(parse(CloudEvent, {**attributes, "data": body}))]
    data = load_json(body)
    events = _parse_batch(data) if isinstance(data, list) else [parse(CloudEvent, data)]
    return [_envelope(event) for event in events]


def _decoded(name: str, value: str) -> str:
    """HTTP binding, 3.1.3.2. Replacing bad UTF-8 would make two ids one."""
    try:
        return unquote(unquoted(value), errors="strict")
    except UnicodeDecodeError:
        raise refuse(f"ce-{name}", "its percent-encoding is not UTF-8") from None


def _envelope(event: CloudEvent) -> Envelope:
    if event.source.startswith(OWN_SOURCES):
        raise refuse("source", f"sources that begin with {OWN_SOURCES} are the service's own")
    data = event.data
    try:
        data = _data_of(event)
        if event.type == REPORTED:
            file = parse_claim_file(data)
            if event.subject not in (None, file.claim_id):
                raise refuse("subject", "is not the claim_id in the data; make them agree")
            return Envelope.of(event.source, event.id, file, file.claim_id)
        if event.type != COMMAND:
            raise refuse("type", f"is not known; {suggest(event.type[:100], [REPORTED, COMMAND])}")
        if (claim_id := _claim_id(event.subject)) is None:
            raise refuse("subject", "give the id of the claim that the command is for")
        return Envelope.of(event.source, event.id, parse_commands(data), claim_id)
    except Refusal as refusal:
        named = _claim_id(
            event.subject or (data.get("claim_id") if isinstance(data, dict) else None)
        )
        kept = json.dumps({"type": event.type, "data": data}, default=str)
        return Envelope(event.source, event.id, named, event.type == REPORTED, kept, str(refusal))


def _data_of(event: CloudEvent) -> Any:
    data = event.data
    if data is None and event.data_base64 is not None:
        try:
            data = base64.b64decode(event.data_base64, validate=True)
        except (ValueError, TypeError):
            raise refuse("data_base64", "is not base64") from None
    return load_json(data) if isinstance(data, str | bytes) else data


def _claim_id(subject: Any) -> str | None:
    with suppress(ValueError, TypeError):
        return read_claim_id(subject)
    return None


def as_batches(envelopes: list[Envelope], most_characters: int = 4 * 1024 * 1024) -> Iterator[str]:
    """Claims to report, as the bodies of batch requests."""
    events, size = list[str](), 0
    for each in envelopes:
        if events and size + len(each.body) > most_characters:
            yield f"[{','.join(events)}]"
            events, size = [], 0
        head = json.dumps(
            {"specversion": "1.0", "source": each.source, "id": each.id, "type": REPORTED}
        )
        events.append(f'{head[:-1]},"data":{each.body}}}')
        size += len(each.body)
    if events:
        yield f"[{','.join(events)}]"
