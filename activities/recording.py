"""The activities that load a claim's log, decide and append."""

import time
from collections.abc import AsyncIterator
from contextlib import AbstractAsyncContextManager, asynccontextmanager, nullcontext

import structlog
from temporalio import activity

from activities.deciding import Decided, Decider, log_recorded, surely
from activities.messages import Receipt, Refused, Status, Submission, Turn
from domain.claim.draft import Occasion
from domain.commands.outcomes import ConfirmPayment
from domain.decide import Outcome, decide
from domain.values.actors import PAYMENT_SYSTEM
from domain.values.parsing import load_json
from domain.values.refusal import Refusal
from intake.envelopes import Envelope
from letters.stationery import Stationery
from store.carrier import handoffs, inbox, inbox_queue
from store.database import Connection
from store.log import requests
from store.log.event_log import EventLog, Stored, no_such_claim
from store.log.requests import Answer
from store.mail import keeping, outgoing
from store.mail.keeping import Made
from store.team.rota import Rota

EVENTS_AT_ONCE = 100
"""Of one claim."""

log = structlog.get_logger()


class Recorder:
    """Each is safe to retry: what marks a request as done commits with its events."""

    def __init__(
        self, event_log: EventLog, stationery: Stationery, posts_payments: bool, sends_mail: bool
    ) -> None:
        self._stationery, self._sends_mail = stationery, sends_mail
        self._log = event_log
        self._rules = event_log.rules
        self._posts_payments = posts_payments
        self._rota = Rota(event_log.pool)
        self.last_command_at = float("-inf")

    @activity.defn
    async def record(self, turn: Turn, submission: Submission) -> Receipt:
        self.last_command_at = time.monotonic()
        request, pool = submission.request, self._log.pool
        # Loaded before the key is checked, so that a twin which commits meanwhile is still seen.
        stored = await self._log.load(turn.claim_id)
        try:
            if answer := await requests.first_answer(pool, request, Answer):
                return Receipt(result=answer)
            body = submission.body or load_json(
                await requests.fetch_parcel(pool, request.fingerprint)
            )
            occasion = Occasion(
                turn.now, submission.actor, self._rules, seen_version=submission.seen_version
            )
            done = Decided(stored.claim if stored else None)
            decider, opens = Decider(self._log, self._stationery), submission.opens
            async with self._owner(opens and not stored) as owner:
                if opens:
                    waiting = await inbox_queue.waiting_for(
                        pool, turn.claim_id, EVENTS_AT_ONCE, False
                    )
                    early = [each for each in waiting if not each.opens]
                    await decider.open(done, body, occasion, owner, early)
                else:
                    await decider.command(done, turn.claim_id, body, occasion)
                outcome = done.outcome
                assert outcome is not None
                answer = Answer(version=outcome.claim.version, as_of=outcome.settlement.as_of)
                async with self._appending(stored, outcome, done.letters) as db:
                    await inbox_queue.settle(db, done.results)
                    await requests.remember(db, request, answer)
        except Refusal as refusal:
            log.info("refused", claim_id=turn.claim_id, ground=refusal.ground)
            return Receipt(result=Refused(ground=refusal.ground, faults=refusal.faults))
        return Receipt(result=answer, status=await self._report(outcome))

    @activity.defn
    async def record_intake(self, turn: Turn) -> Status:
        """Decides the claim's waiting events one by one, and commits them together."""
        pool, claim_id = self._log.pool, turn.claim_id
        stored = await self._log.load(claim_id)
        waiting = await inbox_queue.waiting_for(pool, claim_id, EVENTS_AT_ONCE, bool(stored))
        async with self._owner(stored is None) as owner:
            done = await Decider(self._log, self._stationery).decide_waiting(
                stored.claim if stored else None, waiting, turn.now, owner
            )
            if done.outcome:
                async with self._appending(stored, done.outcome, done.letters) as db:
                    await inbox_queue.settle(db, done.results)
            elif done.results:
                async with pool.transaction() as db:
                    await inbox_queue.settle(db, done.results)
        if len(waiting) == EVENTS_AT_ONCE or not (stored or done.outcome):
            await inbox_queue.offer_again(pool, [claim_id])
        return (
            await self._report(done.outcome) if done.outcome else await self._review(turn, stored)
        )

    @activity.defn
    async def record_delivery(self, turn: Turn, word: ConfirmPayment) -> Status:
        """An answer that cannot be applied goes to a person. Retrying would stop the claim."""
        stored = await self._log.load(turn.claim_id)
        try:
            if stored is None:
                raise no_such_claim(turn.claim_id)
            if word.is_news(stored.claim):
                occasion = Occasion(turn.now, PAYMENT_SYSTEM, self._rules)
                return await self._append(
                    stored, surely(lambda: decide(stored.claim, word, occasion))
                )
        except Refusal as refusal:
            id_ = f"{word.payment} {word.status} {turn.now.isoformat()}"
            answer = Envelope.of("holdback:payment-url", id_, word, turn.claim_id)
            unapplied = answer._replace(reason=str(refusal), disputes=True)
            await inbox.receive(self._log.pool, [unapplied], PAYMENT_SYSTEM)
        return await self.review(turn)

    @activity.defn
    async def review(self, turn: Turn) -> Status:
        """Records what time alone has brought, such as a lapse, and says what is pending."""
        return await self._review(turn, await self._log.load(turn.claim_id))

    async def _review(self, turn: Turn, stored: Stored | None) -> Status:
        if stored is None:
            return Status()
        occasion = Occasion(turn.now, rules=self._rules)
        return await self._append(stored, decide(stored.claim, (), occasion))

    async def _append(self, stored: Stored, outcome: Outcome) -> Status:
        letters = await keeping.make(self._log.pool, self._stationery, outcome)
        async with self._appending(stored, outcome, letters):
            pass
        return await self._report(outcome)

    @asynccontextmanager
    async def _appending(
        self, stored: Stored | None, outcome: Outcome, letters: list[Made]
    ) -> AsyncIterator[Connection]:
        async with self._log.appending(stored, outcome) as db:
            for each in letters:
                await keeping.keep(db, each, self._sends_mail)
            yield db

    async def _report(self, outcome: Outcome) -> Status:
        claim, status = outcome.claim, Status.of(outcome)
        log_recorded(outcome)
        if self._posts_payments and claim.ledger.unanswered:
            status.to_deliver = await handoffs.for_url(self._log.pool, self._rules, claim.claim_id)
        waiting = await outgoing.still_true(self._log.pool, outcome.calculation)
        for number in (each for each, way in waiting.items() if way == "to_email"):
            if self._sends_mail:
                status.to_email.append(number)
            else:  # the setting has been removed since
                why = "no mail server is set"
                await outgoing.print_instead(self._log.pool, claim.claim_id, number, why)
        return status

    def _owner(self, is_new: bool) -> AbstractAsyncContextManager[str | None]:
        return self._rota.next_owner() if is_new else nullcontext()
