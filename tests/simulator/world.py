"""One seeded run: people, a bank and mishaps, a step at a time."""

import re
from collections import Counter
from contextlib import AsyncExitStack
from datetime import UTC, datetime, timedelta
from random import Random

from domain.commands import COMMAND_TYPES
from service.settings import Settings
from store.upkeep.verifying import Audit
from tests.simulator.bank import NEWS, PAID, Bank, as_csv
from tests.simulator.inventing import Inventor
from tests.simulator.judging import Broken, Judge, require
from tests.simulator.office import PEOPLE, Office

START = datetime(2040, 3, 5, 18, tzinfo=UTC)  # ahead of the real clock, which then never counts
BUSY_CLAIMS = 3
EVENT_COMMANDS = {command.recorded_as: name for name, command in COMMAND_TYPES.items()}
ABOUT_MONEY = re.compile("pay|estimate|interest|hold$|recovery|amend|completion|doubt")


class World:
    """The seed also chooses the way that payments leave."""

    def __init__(self, seed, database_url, folder):
        self.random, self.by_url = Random(seed), bool(seed % 2)
        url = "http://127.0.0.1:9/" if self.by_url else None  # the bank is called in memory
        settings = Settings(database_url=database_url, payment_url=url, judgment_rate=7)
        self.bank, self.inventor = Bank(self.random), Inventor(self.random)
        self.office, self.judge = Office(settings, self.bank, START), Judge(self.bank, settings)
        self.backup, self.backed_up = folder / f"{seed}.dump", False
        self.files, self.batches, self.untold = {}, {}, []
        self.trace, self.counts = [], Counter()
        self._processes = AsyncExitStack()

    async def run(self, steps):
        weights = {
            self.send_commands: 60,
            self.open_claim: 2,
            self.drain_inbox: 8,
            self.post_payment if self.by_url else self.pay_batch: 12,
            self.office.record_answers if self.by_url else self.confirm_batch: 6,
            self.bring_news: 6,
            self.resolve_item: 2,
            self.pass_time: 3,
            self.take_stock: 1,
            self.back_up: 0.7,
            self.restore: 0.7,
        }
        async with self._processes:
            await self._processes.enter_async_context(self.office.running())
            await self.open_claim()
            for step in self.random.choices(list(weights), weights.values(), k=steps):
                await self._take(step)
            await self._take(self.finish)

    async def _take(self, step):
        self.office.now += timedelta(seconds=1)
        self.trace.append(step.__name__)
        try:
            await step()
        except Broken:
            raise
        except Exception as error:
            raise Broken("stopped answering", repr(error)) from error

    @property
    def today(self):
        return self.office.now.date()

    async def look_at(self, claim_id):
        answer = await self.office.get(f"/claims/{claim_id}", as_of=self.today)
        if answer.status_code == 404:
            return None
        events = (await self.office.get(f"/claims/{claim_id}/events")).json()["items"]
        seen = answer.json() | {"events": events, "file": self.files[claim_id]}
        self.judge.notice(seen)
        return seen

    async def post(self, who, path, body=None, **more):
        answer = await self.office.post(who, path, body, **more)
        said = "" if answer.is_success else answer.json()["detail"]
        self.trace.append(
            f"  {who}: {path} {more or ''} {body or ''} -> {answer.status_code} {said}"
        )
        require(answer.status_code < 500, "stopped answering", answer.text)
        return answer

    async def send(self, who, claim_id, body, by_inbox=False):
        opens = isinstance(body, dict) and "policy" in body and "type" not in body
        if not by_inbox:
            return await self.post(
                who, "/claims" if opens else f"/claims/{claim_id}/commands", body
            )
        self.counts["inbox events"] += 1
        event = {"specversion": "1.0", "source": "/desk", "id": str(self.counts["inbox events"])}
        event |= {"type": f"holdback.claim.{'reported' if opens else 'command'}"}
        event |= {"subject": claim_id, "data": body}
        return await self.post(who, "/intake", event, media="application/cloudevents+json")

    async def open_claim(self):
        file = self.inventor.claim_file(len(self.files), self.today)
        self.files[file["claim_id"]] = file
        who = self.random.choice(["intake", "adjuster", "supervisor"])
        await self.send(who, file["claim_id"], file, self.random.random() < 0.3)

    async def send_commands(self):
        claim_id = self.random.choice(list(self.files)[-BUSY_CLAIMS:] * 9 + list(self.files))
        if not (seen := await self.look_at(claim_id)):
            await self.drain_inbox()
            return
        names = self.random.choices(*self._odds(seen), k=self.random.choice([1, 1, 1, 1, 2, 3]))
        commands = [self.inventor.command(name, seen, self.today) for name in names]
        if commands := [each for each in commands if self._made_true(each)]:
            able = [p for p in PEOPLE if all(PEOPLE[p] in COMMAND_TYPES[n].roles for n in names)]
            who = self.random.choice(able * 12 + list(PEOPLE))
            body = commands if len(commands) > 1 else commands[0]
            await self.send(who, claim_id, body, self.random.random() < 0.25)

    def _odds(self, seen):
        """What the claim calls for is likeliest, and then what touches money."""
        wanted = {task["kind"] for task in seen["tasks"]}
        closed = seen["stage"] in ("denied", "withdrawn")
        odds = [
            40 if closed and name == "reopen_claim"
            else 25 if command.suggested_for in wanted
            else 4 if ABOUT_MONEY.search(name)
            else 1
            for name, command in COMMAND_TYPES.items()
        ]  # fmt: skip
        return list(COMMAND_TYPES), odds

    def _made_true(self, command):
        """People err, but nobody makes up the bank's word. False if the bank has none."""
        if not {"payment", "status"} <= command.keys():
            return True
        if entry := self.bank.entry(command["payment"]):
            facts = {"status": entry.status, "reference": entry.reference}
            command |= facts
        return bool(entry) and not entry.stands

    async def drain_inbox(self):
        await self.office.drain_inbox()

    async def post_payment(self):
        for claim_id in self.office.posting():
            await self.office.post_payment(claim_id)
            await self._judge_leaving()

    async def pay_batch(self):
        """The clerk may make a batch now and come back for its file later."""
        new = self.random.random() < 0.2
        made = (await self.post(self._clerk(), "/register/batches", new=new)).json().get("batch")
        if made and (self.bank.reliable or self.random.random() < 0.7):
            file = await self.office.get(f"/register/batches/{made['number']}", self._clerk())
            self.batches[made["number"]] = self.bank.pay_batch(file.text)
            await self._judge_leaving()

    async def confirm_batch(self):
        while self.batches:
            number, entries = self.batches.popitem()
            if all(each.status == "issued" for each in entries) and self.random.random() < 0.7:
                path = f"/register/batches/{number}/confirmations"
                await self.post(self._clerk(), path, all_issued=True)
            elif entries:
                await self._confirm_by_file(entries)

    async def _confirm_by_file(self, entries):
        rows = [(each.payment_id, each.status, each.reference) for each in entries]
        file = as_csv([("payment_id", "status", "reference"), *rows])
        await self.post(self._clerk(), f"/register/batches/{entries[0].batch}/confirmations", file)

    async def bring_news(self):
        """An entry moves on. A failed check may be presented again, if none has replaced it."""
        if not self.bank.books:
            return
        entry = self.random.choice(self.bank.books[-6:])
        if entry.status in NEWS:
            self.bank.move_on(entry)
        elif entry.status == "failed" and entry.batch and await self._shows(entry, "failed"):
            entry.status = "issued"
        await self._tell(entry)

    async def _shows(self, entry, status):
        await self.drain_inbox()
        payments = (await self.look_at(entry.claim_id))["payments"]
        return any((each["id"], each["status"]) == (entry.payment_id, status) for each in payments)

    async def _tell(self, entry):
        if entry.batch:
            await self._confirm_by_file([entry])
            return
        word = {"type": "confirm_payment", "payment": entry.payment_id, "status": entry.status}
        await self.send("intake", entry.claim_id, word | {"reference": entry.reference}, True)

    async def resolve_item(self):
        """Nobody dismisses the bank's word unread."""
        if items := (await self.office.get("/attention")).json()["items"]:
            item = self.random.choice(sorted(items, key=lambda each: each["id"]))
            acts = ["retry", "dismiss"] if item["kind"] == "payment" else ["retry"]
            if item["kind"] == "payment" or "confirm" not in item["reason"]:
                await self.post("adjuster", f"/attention/{item['id']}/{self.random.choice(acts)}")

    async def pass_time(self):
        await self.drain_inbox()
        self.office.now += timedelta(days=self.random.choice([1, 1, 6, 30, 70]))
        await self.office.fire_timers()

    async def back_up(self):
        await self.office.back_up(self.backup)
        self.backed_up = True

    async def restore(self):
        """By the runbook. The carrier's copy of the feed has the commands that the backup lacks."""
        if not self.backed_up:
            await self.back_up()
        self.counts["restores"] += 1
        feed = {claim_id: await self.look_at(claim_id) for claim_id in self.files}
        await self._processes.aclose()
        await self.office.restore(self.backup)
        await self._processes.enter_async_context(self.office.running())
        self.batches.clear()
        await self.office.wake_all()
        await self.office.record_answers()
        await self.post_payment()
        for claim_id, before in feed.items():
            await self._send_again(claim_id, before["events"] if before else [])

    async def _send_again(self, claim_id, events):
        if not (seen := await self.look_at(claim_id)) and events:
            await self.send("intake", claim_id, self.files[claim_id] | {"commands": []})
        shown = {each["id"] for each in seen["payments"]} if seen else set()
        for entry in self.bank.of(claim_id):
            if entry.status in PAID and entry.payment_id not in shown:
                paid = {"amount": str(entry.amount), "reference": entry.reference}
                await self.send("intake", claim_id, {"type": "record_prior_payment", **paid})
        for event in events[seen["version"] if seen else 1 :]:
            name = EVENT_COMMANDS.get(event["type"])
            if name and "status" not in event["data"]:
                await self.send(event["actor"], claim_id, {"type": name, **event["data"]})

    async def take_stock(self, at_end=False):
        """With all news delivered, the log and the bank must agree, or a person must be told."""
        await self.office.record_answers()
        await self.confirm_batch()
        await self.drain_inbox()
        listed = (await self.office.get("/attention", limit=500)).json()["items"]
        for claim_id in self.files:
            if seen := await self.look_at(claim_id):
                own = (each for each in listed if each["claim_id"] == claim_id)
                text = " ".join(f"{each['about']} {each['reason']}" for each in own)
                posting = self.office.statuses[claim_id].to_deliver
                self.judge.judge_books(seen, " ".join([text, *posting]))
                if at_end:
                    self.judge.judge_end(seen, "Payment" in text or "-P" in text)

    async def finish(self):
        self.bank.reliable = True
        await self.drain_inbox()
        for claim_id in self.files:
            await self.send("supervisor", claim_id, {"type": "lift_hold", "reason": "The end."})
        for entry in self.bank.books:
            if entry.status == "accepted":
                entry.status = "issued"
                await self._tell(entry)
        for _ in range(12):
            await (self.post_payment() if self.by_url else self.pay_batch())
            await self.office.record_answers()
            await self.confirm_batch()
            await self.drain_inbox()
        await self.take_stock(at_end=True)
        query = "SELECT count(*) FROM inbox WHERE status = 'waiting' AND NOT parked"
        require(not await self.office.pool.fetchval(query), "stopped answering", "the inbox waits")
        async for finding in Audit(self.office.pool, self.office.service.rules).findings():
            raise Broken("verify", finding)
        query = "SELECT type, count(*) FROM events GROUP BY type"
        for type, count in await self.office.pool.fetch(query):
            self.counts[EVENT_COMMANDS.get(type, type)] += count
        self.counts["bank entries"] = len(self.bank.books)

    async def _judge_leaving(self):
        for entry in self.bank.newly_taken():
            self.trace.append(f"  bank: {entry}")
            self.judge.judge_leaving(entry, await self.look_at(entry.claim_id))

    def _clerk(self):
        return self.random.choice(["intake", "supervisor"])
