"""Holdback's API and activities on a real database, with the simulator in Temporal's place.

That gives it the order of every step and the clock, which is what lets a seed replay.
"""

import asyncio
import json
from contextlib import asynccontextmanager, suppress

import httpx
from temporalio.exceptions import ApplicationError

from activities.messages import Turn
from activities.opening import Opener
from activities.paying import Payer
from activities.recording import Recorder
from dashboard.app import create_app
from service.connections import Service, database
from service.stationery import stationery_of
from store.carrier import inbox_queue
from store.log.event_log import EventLog
from store.people import tokens
from store.upkeep.rebuilding import logged_claims
from tests.simulator.judging import require
from tests.support.postgres import client_tool, make_empty
from workflows.gateway import Gateway

PEOPLE = {
    "viewer": "viewer",
    "finance": "finance",
    "intake": "intake",
    "adjuster": "adjuster",
    "other adjuster": "adjuster",
    "supervisor": "supervisor",
    "other supervisor": "supervisor",
}


class _Direct(Gateway):
    async def _send(self, update):
        return await self.office.record(update.claim_id, *update.args)


class Office:
    def __init__(self, settings, bank, judge, now):
        self.settings, self.bank, self.judge, self.now = settings, bank, judge, now
        self.trace = []
        self.secrets = {}
        self.statuses = {}
        """What each claim's workflow would know."""
        self.answers = []
        """From the payment URL, and not yet recorded."""

    @asynccontextmanager
    async def running(self):
        url, rules = self.settings.payment_url, self.settings.house_rules()
        async with database(self.settings) as self.pool:
            gateway = _Direct(None, "", log := EventLog(self.pool, rules))
            stationery = stationery_of(self.settings)
            gateway.office = self
            self.service = Service(self.settings, self.pool, log, stationery, gateway)
            self._recorder = Recorder(log, stationery, posts_payments=bool(url), sends_mail=False)
            self._opener = Opener(log, stationery, posts_payments=bool(url), sends_mail=False)
            to_bank = httpx.AsyncClient(transport=httpx.MockTransport(self.bank.answer))
            self._payer = Payer(log, to_bank, url and str(url))
            app = httpx.ASGITransport(create_app(self.service))
            self._http = httpx.AsyncClient(transport=app, base_url="http://holdback/v1")
            for name, role in () if self.secrets else (*PEOPLE.items(), ("auditor", "supervisor")):
                self.secrets[name] = await tokens.create(self.pool, name, role)
            yield self

    @property
    def today(self):
        return self.now.date()

    async def post(self, who, path, body=None, media="application/json", **query):
        headers = {"Authorization": f"Bearer {self.secrets[who]}", "Content-Type": media}
        content = body if isinstance(body, str | None) else json.dumps(body)
        answer = await self._http.post(path, content=content, headers=headers, params=query)
        said = "" if answer.is_success else answer.json()["detail"]
        self.trace.append(f"  {who}: {path} {query or ''} {body!r} -> {answer.status_code} {said}")
        require(
            answer.status_code < 500 and "Holdback failed" not in said, "stopped answering", said
        )
        return answer

    async def get(self, path, who="viewer", **query):
        headers = {"Authorization": f"Bearer {self.secrets[who]}"}
        return await self._http.get(path, headers=headers, params=query)

    async def send(self, who, claim_id, body, by_inbox=False):
        opens = isinstance(body, dict) and "claim_id" in body
        if not by_inbox:
            return await self.post(
                who, "/claims" if opens else f"/claims/{claim_id}/commands", body
            )
        event = {"specversion": "1.0", "source": "/desk", "id": str(len(self.trace))}
        event |= {"type": f"holdback.claim.{'reported' if opens else 'command'}"}
        event |= {"subject": claim_id, "data": body}
        return await self.post(who, "/intake", event, media="application/cloudevents+json")

    async def view_of(self, claim_id):
        answer = await self.get(f"/claims/{claim_id}", as_of=self.today)
        return None if answer.status_code == 404 else answer.json()

    async def look_at(self, claim_id):
        """Its view, with its `events`."""
        if seen := await self.view_of(claim_id):
            seen["events"] = (await self.get(f"/claims/{claim_id}/events")).json()["items"]
            self.judge.notice(seen)
        return seen

    async def attention(self):
        """In an order that no random id or real clock decides."""
        items = (await self.get("/attention", limit=500)).json()["items"]
        return sorted(items, key=lambda each: (len(each["id"]), each["id"]))

    async def being_posted(self, claim_id):
        """Those with no outcome yet. The alert on stuck payments tells a person of them."""
        query = "SELECT id FROM payments JOIN handoffs ON payment_id = id WHERE claim_id = $1"
        rows = await self.pool.fetch(f"{query} AND way = 'url' AND status = 'released'", claim_id)
        return [row["id"] for row in rows]

    async def judge_leaving(self):
        for entry in self.bank.newly_taken():
            self.trace.append(f"  bank: {entry}")
            self.judge.judge_leaving(entry, await self.look_at(entry.claim_id))

    async def record(self, claim_id, submission):
        receipt = await self._recorder.record(self._turn(claim_id), submission)
        if receipt.status:
            self.statuses[claim_id] = receipt.status
        return receipt

    async def drain_inbox(self):
        await self.pool.execute(
            "UPDATE inbox SET available_at = now(), received_at = $1 WHERE status = 'waiting'",
            self.now,
        )
        batch = await self._opener.decide(await self._opener.lease(), self.now, asyncio.sleep)
        opened = [each.claim.claim_id for each in await self._opener.store(batch)]
        for claim_id in sorted({*opened, *await inbox_queue.lease_claims(self.pool, 1000)}):
            self.statuses[claim_id] = await self._recorder.record_intake(self._turn(claim_id))

    async def fire_timers(self):
        for claim_id, status in sorted(self.statuses.items()):
            if status.alarm and status.alarm.at <= self.now:
                await self._review(claim_id)

    async def wake_all(self):
        async for claim_id in logged_claims(self.pool):
            await self._review(claim_id)

    async def post_payments(self):
        """One try by each claim's workflow that has a payment to post, and no answer in hand."""
        for claim_id in sorted(self.statuses.keys() - {each for each, _ in self.answers}):
            for payment_id in self.statuses[claim_id].to_deliver[:1]:
                with suppress(ApplicationError):
                    if word := await self._payer.deliver_payment(claim_id, payment_id):
                        self.answers.append((claim_id, word))
                    else:
                        await self._review(claim_id)
                        spins = payment_id in self.statuses[claim_id].to_deliver
                        require(not spins, "stopped answering", f"it spins on {payment_id}")
                await self.judge_leaving()

    async def record_answers(self):
        while self.answers:
            claim_id, word = self.answers.pop(0)
            turn = self._turn(claim_id)
            self.statuses[claim_id] = await self._recorder.record_delivery(turn, word)

    async def back_up(self, file):
        await client_tool("pg_dump", "--format=custom", "--compress=0", f"--file={file}", self._url)

    async def restore(self, file):
        """Into an empty database of the same name, as the runbook has it."""
        await make_empty(self._url)
        await client_tool(
            "pg_restore", "--no-owner", "--single-transaction", f"--dbname={self._url}", file
        )

    @property
    def _url(self):
        return self.settings.database_url.get_secret_value()

    async def _review(self, claim_id):
        self.statuses[claim_id] = await self._recorder.review(self._turn(claim_id))

    def _turn(self, claim_id):
        return Turn(claim_id=claim_id, now=self.now)
