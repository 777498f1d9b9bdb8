"""Issuing letters, last in a decision, so that each tells of the claim as the decision left it."""

from collections.abc import Iterator
from datetime import timedelta

from domain.claim.asked import awaits_us, running_windows
from domain.claim.calculation import Calculation
from domain.claim.decisions import LetterIssued, PaymentReleased, ReminderDue
from domain.claim.draft import Draft
from domain.claim.letters import unissued, why_not
from domain.facts.letters import AutomaticKind, LetterOrder
from domain.values.actors import HANDLERS, SYSTEM
from domain.values.days import day_in, days_after

HISTORY_AFTER = timedelta(days=14)


def issue_letters(draft: Draft, now: Calculation) -> None:
    orders = [*draft.claim.handling.letter_orders.values()]
    if draft.occasion.rules.automatic_letters and not draft.occasion.what_if:
        wanted = set(_called_for(draft, now)) & draft.occasion.rules.automatic_letters
        wanted -= {each.kind for each in orders}
        orders += [LetterOrder(kind) for kind in sorted(wanted) if not why_not(kind, now)]
    for order in orders:
        _issue(draft, now, order)


def _issue(draft: Draft, now: Calculation, order: LetterOrder) -> None:
    letter, actor = unissued(order, now), draft.occasion.actor
    if letter.is_automatic and not (letter.to.address or letter.to.email):
        return  # the owner's work list goes on asking for the reminder
    sender = actor.name if order.version and actor.role in HANDLERS else None
    issued = LetterIssued(
        kind=order.kind,
        ordered_at=order.version,
        to=letter.to,
        signed_by=letter.signed_by or sender,
        amounts=dict(letter.amounts) or None,
        last_days=letter.last_days or None,
        lines=letter.lines or None,
    )
    draft.record(issued, actor=None if order.version else SYSTEM)


def _called_for(draft: Draft, now: Calculation) -> Iterator[AutomaticKind]:
    """Only by what happened while the claim was ours, so that an import of old ones sends none."""
    claim, today = draft.claim, draft.today
    entered_on = day_in(claim.time_zone, claim.events[0].recorded_at)
    to_chase = {(w.name, w.subject) for w in running_windows(now) if not awaits_us(now, w)}
    for said in (event.data for event in draft.events):
        match said:
            case ReminderDue() if (said.name, said.subject) in to_chase:
                if days_after(said.due_on, -said.days_before) > entered_on:
                    yield "reminder"
            case PaymentReleased() if (paid := claim.ledger.payments[said.payment]).for_the_loss:
                was_held = paid.version < draft.events[0].version
                causes = claim.events[: paid.version] if was_held else draft.events
                if entered_on != today or all(today - e.on <= HISTORY_AFTER for e in causes):
                    yield "settlement"
