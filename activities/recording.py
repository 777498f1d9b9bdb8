"""The activities that load a claim's log, decide and append."""

import time
from dataclasses import replace
from typing import Any

import structlog
from temporalio import activity

from activities.messages import Receipt, Refused, Status, Submission, Turn
from domain.claim import Claim
from domain.claim.draft import Occasion
from domain.commands import parse_claim_file, parse_commands
from domain.commands.payments import ConfirmPayment, recalled
from domain.decide import Outcome, decide, open_claim
from domain.house_rules import HouseRules
from domain.values.actors import PAYMENT_SYSTEM
from domain.values.parsing import load_json
from domain.values.refusal import Refusal, refuse
from store.carrier import handoffs, inbox
from store.log import requests
from store.log.event_log import EventLog, Stored, no_such_claim
from store.log.requests import Answer

INTAKE_EVENTS_AT_ONCE = 100

log = structlog.get_logger()


class Recorder:
    """Each is safe to retry: what marks a request as done commits with its events."""

    def __init__(self, event_log: EventLog, rules: HouseRules, posts_payments: bool) -> None:
        self._log = event_log
        self._rules = rules
        self._posts_payments = posts_payments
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
            outcome = _decide(
                turn.claim_id, stored.claim if stored else None, submission.opens, body, occasion
            )
            answer = Answer(version=outcome.claim.version, as_of=outcome.settlement.as_of)
            async with self._log.appending(stored, outcome) as db:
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
        waiting = await inbox.waiting_for(pool, claim_id, INTAKE_EVENTS_AT_ONCE, bool(stored))
        claim, outcome, results = stored.claim if stored else None, None, dict[int, int | str]()
        for each in waiting:
            if claim is None and not each.opens:
                break
            occasion = Occasion(turn.now, each.actor, self._rules, received_at=each.received_at)
            try:
                decided = _decide(claim_id, claim, each.opens, load_json(each.body), occasion)
                await handoffs.require_unsent(pool, recalled(claim, decided.events))
            except Refusal as refusal:
                results[each.number] = str(refusal)
                log.info("refused", claim_id=claim_id, ground=refusal.ground)
                continue
            outcome = replace(decided, events=(outcome.events if outcome else []) + decided.events)
            claim = decided.claim
            results[each.number] = claim.version

        if outcome is None:
            await inbox.settle(pool, results)
        else:
            async with self._log.appending(stored, outcome) as db:
                await inbox.settle(db, results)
        if len(waiting) == INTAKE_EVENTS_AT_ONCE or claim is None:
            await inbox.offer_again(pool, claim_id)
        return await self._report(outcome) if outcome else await self.review(turn)

    @activity.defn
    async def record_delivery(self, turn: Turn, word: ConfirmPayment) -> Status:
        stored = await self._log.load(turn.claim_id)
        payment = stored and stored.claim.ledger.payments[word.payment]
        if not (stored and payment) or payment.acknowledged:  # a callback, or a retry, came first
            return await self.review(turn)
        occasion = Occasion(turn.now, PAYMENT_SYSTEM, self._rules)
        return await self._append(stored, decide(stored.claim, word, occasion))

    @activity.defn
    async def review(self, turn: Turn) -> Status:
        """Records what time alone has brought, such as a lapse, and says what is pending."""
        stored = await self._log.load(turn.claim_id)
        if stored is None:
            return Status()
        occasion = Occasion(turn.now, rules=self._rules)
        return await self._append(stored, decide(stored.claim, (), occasion))

    async def _append(self, stored: Stored, outcome: Outcome) -> Status:
        async with self._log.appending(stored, outcome):
            pass
        return await self._report(outcome)

    async def _report(self, outcome: Outcome) -> Status:
        claim, status = outcome.claim, Status.of(outcome)
        if outcome.events:
            types = list(dict.fromkeys(event.type for event in outcome.events))
            log.info("recorded", claim_id=claim.claim_id, version=claim.version, events=types)
        if self._posts_payments and claim.ledger.to_send:
            status.to_deliver = await handoffs.for_url(self._log.pool, claim.claim_id)
        return status


def _decide(
    claim_id: str, claim: Claim | None, opens: bool, body: Any, occasion: Occasion
) -> Outcome:
    if opens and claim:
        message = f"claim {claim_id!r} exists; send it commands, or use another id"
        raise refuse("claim_id", message, "conflict")
    if opens:
        return open_claim(parse_claim_file(body), occasion)
    if claim is None:
        raise no_such_claim(claim_id)
    return decide(claim, parse_commands(body), occasion)
