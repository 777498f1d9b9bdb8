"""The activities that load a claim's log, decide and append."""

import structlog
from temporalio import activity

from activities.messages import Receipt, Refused, Status, Submission, Turn
from domain.commands import parse_claim_file, parse_commands
from domain.decide import Outcome, decide, open_claim
from domain.draft import HouseRules, Occasion
from domain.parsing import load_json
from domain.refusal import Refusal, refuse
from store import requests
from store.event_log import EventLog, Stored, no_such_claim
from store.requests import Answer, Request

log = structlog.get_logger()


class Recorder:
    """Safe to retry: the idempotency key commits with the events, or neither does."""

    def __init__(self, event_log: EventLog, rules: HouseRules) -> None:
        self._log = event_log
        self._rules = rules

    @activity.defn
    async def record(self, turn: Turn, submission: Submission) -> Receipt:
        # Loaded before the key is checked, so that a twin which commits meanwhile is still seen.
        stored = await self._log.load(turn.claim_id)
        try:
            if answer := await requests.first_answer(self._log.pool, submission.request):
                return Receipt(result=answer)
            outcome = await self._decide(turn, submission, stored)
        except Refusal as refusal:
            log.info("refused", claim_id=turn.claim_id, ground=refusal.ground)
            return Receipt(result=Refused(ground=refusal.ground, faults=refusal.faults))
        status = await self._append(stored, outcome, submission.request)
        return Receipt(result=Answer(status.version, outcome.settlement.as_of), status=status)

    @activity.defn
    async def review(self, turn: Turn) -> Status:
        """Records what time alone has brought, such as a lapse, and says what is pending."""
        stored = await self._log.load(turn.claim_id)
        if stored is None:
            return Status()
        outcome = decide(stored.claim, (), Occasion(turn.now, rules=self._rules))
        return await self._append(stored, outcome)

    async def _decide(self, turn: Turn, submission: Submission, stored: Stored | None) -> Outcome:
        body = submission.body
        if body is None:
            body = load_json(await requests.fetch_parcel(self._log.pool, submission.request))
        occasion = Occasion(turn.now, submission.actor, self._rules)
        if submission.opens and stored:
            message = f"claim {turn.claim_id!r} exists; send it commands, or use another id"
            raise refuse("claim_id", message, "conflict")
        if submission.opens:
            return open_claim(parse_claim_file(body), occasion)
        if stored is None:
            raise no_such_claim(turn.claim_id)
        return decide(stored.claim, parse_commands(body), occasion)

    async def _append(
        self, stored: Stored | None, outcome: Outcome, request: Request | None = None
    ) -> Status:
        claim = outcome.claim
        await self._log.append(stored, outcome, request)
        if outcome.events:
            types = list(dict.fromkeys(event.type for event in outcome.events))
            log.info("recorded", claim_id=claim.claim_id, version=claim.version, events=types)
        return Status.of(claim, outcome.settlement)
