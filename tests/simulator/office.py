"""Holdback's API and activities on a real database, with the simulator in Temporal's place.

That gives it the order of every step and the clock, which is what lets a seed replay.
"""

import json
from contextlib import asynccontextmanager

import asyncpg
import httpx
from temporalio.exceptions import ApplicationError

from activities.messages import Turn
from activities.paying import Payer
from activities.recording import Recorder
from dashboard.app import create_app
from service.connections import Service, database
from store.carrier import inbox
from store.log.event_log import EventLog
from store.people import tokens
from store.upkeep.rebuilding import logged_claims
from tests.support.postgres import client_tool
from workflows.gateway import Gateway

PEOPLE = {
    "viewer": "viewer",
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
    def __init__(self, settings, bank, now):
        self.settings, self.bank, self.now = settings, bank, now
        self.secrets = {}
        self.statuses = {}
        """What each claim's workflow would know."""
        self.answers = []
        """From the payment URL, and not yet recorded."""

    @asynccontextmanager
    async def running(self):
        url, rules = self.settings.payment_url, self.settings.house_rules()
        async with database(self.settings) as self.pool:
            gateway = _Direct(None, "", log := EventLog(self.pool), rules)
            gateway.office, self.service = self, Service(self.settings, self.pool, log, gateway)
            self._recorder = Recorder(log, rules, posts_payments=bool(url))
            to_bank = httpx.AsyncClient(transport=httpx.MockTransport(self.bank.answer))
            self._payer = Payer(self.pool, to_bank, url and str(url))
            app = httpx.ASGITransport(create_app(self.service))
            self._http = httpx.AsyncClient(transport=app, base_url="http://holdback/v1")
            for name in PEOPLE.keys() - self.secrets.keys():
                self.secrets[name] = await tokens.create(self.pool, name, PEOPLE[name])
            yield self

    async def post(self, who, path, body=None, media="application/json", **query):
        headers = {"Authorization": f"Bearer {self.secrets[who]}", "Content-Type": media}
        content = body if isinstance(body, str | None) else json.dumps(body)
        answer = await self._http.post(path, content=content, headers=headers, params=query)
        await self.pool.execute(
            "UPDATE inbox SET received_at = $1 WHERE received_at < '2039-01-01'", self.now
        )
        return answer

    async def get(self, path, who="viewer", **query):
        headers = {"Authorization": f"Bearer {self.secrets[who]}"}
        return await self._http.get(path, headers=headers, params=query)

    async def record(self, claim_id, submission):
        receipt = await self._recorder.record(self._turn(claim_id), submission)
        if receipt.status:
            self.statuses[claim_id] = receipt.status
        return receipt

    async def drain_inbox(self):
        await self.pool.execute("UPDATE inbox SET available_at = now() WHERE status = 'waiting'")
        for claim_id in sorted(await inbox.lease_claims(self.pool, 1000)):
            self.statuses[claim_id] = await self._recorder.record_intake(self._turn(claim_id))

    async def fire_timers(self):
        for claim_id, status in sorted(self.statuses.items()):
            if status.alarm and status.alarm.at <= self.now:
                await self._review(claim_id)

    async def wake_all(self):
        async for claim_id in logged_claims(self.pool):
            await self._review(claim_id)

    def posting(self):
        """The claims whose workflow has a payment to post, and no answer in hand."""
        busy = {claim_id for claim_id, _ in self.answers}
        return sorted(
            c for c, status in self.statuses.items() if status.to_deliver and c not in busy
        )

    async def post_payment(self, claim_id):
        payment_id = self.statuses[claim_id].to_deliver[0]
        try:
            word = await self._payer.deliver_payment(claim_id, payment_id)
        except ApplicationError:
            return
        if word:
            self.answers.append((claim_id, word))
        else:
            await self._review(claim_id)
            assert payment_id not in self.statuses[claim_id].to_deliver, "its workflow would spin"

    async def record_answers(self):
        while self.answers:
            claim_id, word = self.answers.pop(0)
            turn = self._turn(claim_id)
            self.statuses[claim_id] = await self._recorder.record_delivery(turn, word)

    async def back_up(self, file):
        await client_tool("pg_dump", "--format=custom", "--compress=0", f"--file={file}", self._url)

    async def restore(self, file):
        """Into an empty database of the same name, as the runbook has it."""
        server, _, name = self._url.rpartition("/")
        admin = await asyncpg.connect(f"{server}/postgres")
        await admin.execute(f"DROP DATABASE {name} WITH (FORCE)")
        await admin.execute(f"CREATE DATABASE {name}")
        await admin.close()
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
