"""One seeded run: people, a bank and mishaps, a step at a time."""

from collections import Counter
from contextlib import AsyncExitStack
from datetime import UTC, datetime, timedelta
from random import Random

from service.settings import Settings
from store.upkeep.verifying import Audit
from tests.simulator.bank import Bank
from tests.simulator.finance import Finance
from tests.simulator.handlers import EVENT_COMMANDS, Handlers
from tests.simulator.judging import Broken, Judge, require
from tests.simulator.office import Office

START = datetime(2040, 3, 5, 18, tzinfo=UTC)  # ahead of the real clock, which then never counts
ROUNDS_TO_FINISH = 10


class World:
    """Any four seeds in a row cover both ways out, with payment review off and on."""

    def __init__(self, seed, database_url, folder, favored=()):
        """`favored` commands are sent more often than the rest."""
        self.random, self.by_url = Random(seed), bool(seed & 1)
        settings = Settings(
            database_url=database_url,
            payment_url="http://127.0.0.1:9/" if self.by_url else None,  # it is called in memory
            payment_review=bool(seed & 2),
            judgment_rate=7,
            interest_rates={"FL": 9},
        )
        self.bank = Bank(self.random)
        self.judge = Judge(self.bank, settings)
        self.office = Office(settings, self.bank, self.judge, START)
        self.handlers = Handlers(self.office, self.random, favored)
        self.finance = Finance(self.office, self.random)
        self.backup, self.backed_up = folder / f"{seed}.dump", False
        self.counts = Counter()
        self._processes = AsyncExitStack()

    async def run(self, steps):
        office, handlers, finance = self.office, self.handlers, self.finance
        weights = {
            handlers.send_commands: 60,
            handlers.open_claim: 2,
            office.drain_inbox: 8,
            self.pay: 12,
            self.answer: 6,
            finance.bring_news: 18 if "resolve_return" in handlers.favored else 6,
            finance.reconcile: 0.5,
            self.resolve_item: 2,
            self.pause_a_while: 0.5,
            self.pass_time: 3,
            self.take_stock: 1,
            self.back_up: 0.7,
            self.restore: 0.7,
        }
        async with self._processes:
            await self._processes.enter_async_context(office.running())
            chosen = self.random.choices(list(weights), weights.values(), k=steps)
            for step in (handlers.open_claim, *chosen, self.finish):
                office.now += timedelta(seconds=1)
                office.trace.append(step.__name__)
                try:
                    await step()
                except Broken:
                    raise
                except Exception as error:
                    raise Broken("stopped answering", repr(error)) from error

    async def pay(self):
        await (self.office.post_payments() if self.by_url else self.finance.pay_batch())

    async def answer(self):
        await self.office.record_answers()
        await self.finance.confirm_batches()

    async def resolve_item(self):
        """Nobody dismisses the bank's word before the books agree."""
        if items := await self.office.attention():
            item = self.random.choice(items)
            act = self.random.choice(
                ["retry", "dismiss"] if item["kind"] == "payment" else ["retry"]
            )
            if item["stops_payments"]:
                await self.finance.reconcile()
                act = "dismiss"
            if act == "dismiss" or "confirm" not in item["reason"]:
                await self.office.post("adjuster", f"/attention/{item['id']}/{act}")

    async def pause_a_while(self):
        await self.office.post("finance", "/payments/pause", {"reason": "A drill."})
        self.judge.paused = True
        for step in (self.handlers.send_commands, self.pay, self.finance.pay_latest_again):
            await step()
        await self._resume()

    async def pass_time(self):
        await self.office.drain_inbox()
        self.office.now += timedelta(days=self.random.choice([1, 1, 6, 30, 70]))
        await self.office.fire_timers()

    async def back_up(self):
        await self.office.back_up(self.backup)
        self.backed_up = True

    async def restore(self):
        """By the runbook, in either order, and with the workers running all the while."""
        if not self.backed_up:
            await self.back_up()
        self.counts["restores"] += 1
        feed = {claim_id: await self.office.look_at(claim_id) for claim_id in self.handlers.files}
        await self._processes.aclose()
        await self.office.restore(self.backup)
        await self._processes.enter_async_context(self.office.running())
        self.finance.forget()
        self.judge.paused = True
        for step in (self.office.wake_all, self.pay, self.answer, self.finance.pay_latest_again):
            await step()
        if first := self.random.random() < 0.5:
            await self.finance.reconcile()
        await self.handlers.send_again(feed)
        await self.pay()
        await (self.office.drain_inbox() if first else self.finance.reconcile())
        await self._resume()

    async def _resume(self):
        answer = await self.office.post("supervisor", "/payments/resume", {"reason": "All is in."})
        if answer.status_code == 409:  # the bank's whole list had nothing that the backup lacked
            said = {"reason": "Nothing left since.", "nothing_lost": True}
            answer = await self.office.post("supervisor", "/payments/resume", said)
        require(answer.is_success, "stopped answering", answer.text)
        self.judge.paused = False

    async def take_stock(self, at_end=False):
        """With all news delivered, the log and the bank must agree, or a person must be told."""
        await self.answer()
        await self.office.drain_inbox()
        items = await self.office.attention()
        for claim_id in self.handlers.files:
            if seen := await self.office.look_at(claim_id):
                own = [each for each in items if each["claim_id"] == claim_id]
                self.judge.judge_books(seen, own, await self.office.being_posted(claim_id))
                if at_end:
                    self.judge.judge_end(seen, own)

    async def finish(self):
        """With every hold and doubt gone and the bank behaving, all that is released must leave."""
        self.bank.reliable = True
        await self.office.drain_inbox()
        await self.handlers.free_all()
        await self.finance.settle_accepted()
        await self.finance.pay_forgotten()
        for _ in range(ROUNDS_TO_FINISH):
            await self.handlers.clear_doubts()
            for step in (self.office.drain_inbox, self.pay, self.answer):
                await step()
        await self.take_stock(at_end=True)
        await self.office.drain_inbox()
        pool = self.office.pool
        query = "SELECT count(*) FROM inbox WHERE status = 'waiting' AND NOT parked"
        require(not await pool.fetchval(query), "stopped answering", "the inbox still waits")
        for item in await self.office.attention():
            require("Holdback failed" not in item["reason"], "stopped answering", item)
        async for finding in Audit(pool, self.office.service.rules).findings():
            raise Broken("verify", finding)
        for type, count in await pool.fetch("SELECT type, count(*) FROM events GROUP BY type"):
            self.counts[EVENT_COMMANDS.get(type, type)] += count
        self.counts["bank entries"] = len(self.bank.books)
