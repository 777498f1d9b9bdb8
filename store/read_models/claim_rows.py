"""What a claim comes to, as rows of the tables that lists are read from."""

from datetime import date
from decimal import Decimal
from typing import Any

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.doubts import doubts_of
from domain.claim.doubts.duplicates import likeness_of
from domain.claim.next_steps import URGENCIES, NextStep, next_steps
from domain.claim.stage import stage_of
from domain.claim.tasks import tasks_of
from domain.decide import Outcome
from domain.forms.windows import Deadline
from domain.law.duties import Duty
from domain.payments.balance import reserves
from domain.payments.payment import Payment
from domain.settlement.holdback import lapsing
from domain.values.money import ZERO, total
from domain.values.staff import name_key
from store.read_models.figures import figures_of
from store.read_models.search import words_of
from store.read_models.stops import Stop
from store.read_models.work import SUPERVISORS_DESK, desk_of

Row = dict[str, Any]


def rows_of(outcome: Outcome) -> tuple[Row, dict[str, list[Row]]]:
    """The claim's own row, and by table those that belong to it."""
    now = outcome.calculation
    tasks = tasks_of(now, doubts := doubts_of(now))
    steps = next_steps(now, tasks, doubts)
    claim = _claim_row(outcome) | {"tasks": sorted({each.kind for each in tasks})}
    details = _detail_rows(outcome) | {"work": [_work_row(now.claim, each) for each in steps]}
    return claim | {"figures": figures_of(now, claim, details)}, details


def _claim_row(outcome: Outcome) -> Row:
    claim, settlement, alarm = outcome.claim, outcome.settlement, outcome.alarm
    policy, loss, paid = claim.facts.policy, claim.facts.loss, claim.ledger.paid
    street = policy.property_address.street if policy.property_address else ""
    checks = (each.reference[:100] for each in claim.ledger.payments.values() if each.reference)
    words = words_of((policy.insured, street), (claim.claim_id, policy.number, *checks))
    likeness, now = likeness_of(claim), outcome.calculation
    return {
        "claim_id": claim.claim_id,
        "version": claim.version,
        "as_of": settlement.as_of,
        "stage": stage_of(claim, settlement),
        "form": policy.form,
        "state": claim.state,
        "policy_number": policy.number,
        "policy_key": likeness.policy_key,
        "cleared_twins": likeness.cleared,
        "insured": policy.insured,
        "peril": loss.peril,
        "occurred_on": loss.occurred_on,
        "reported_on": loss.reported_on,
        "payable": settlement.payable,
        "holdback": settlement.holdback,
        "paid": paid,
        "advanced": total(now.balance.advanced.values()),
        "overpaid": now.balance.overpaid,
        "net_cost": claim.ledger.net_cost,
        "interest": now.interest_accrued,
        "reserve": total(reserves(claim.facts, claim.ledger, settlement).values()),
        "next_due_on": settlement.next_due_on,
        **_first_due(now),
        "owner": claim.handling.owner,
        "catastrophe": claim.handling.catastrophe,
        "words": " ".join(f"'{word}'" for word in words),
        "alarm_at": alarm.at if alarm else None,
        "updated_at": claim.events[-1].recorded_at,
    }


def _detail_rows(outcome: Outcome) -> dict[str, list[Row]]:
    claim, ledger = outcome.claim, outcome.claim.ledger
    releases = outcome.settlement.releases
    unanswered = {payment.id for payment in ledger.unanswered}
    return {
        "deadlines": [
            *(
                _deadline_row(each, "insured", each.at_stake, lapsing(each, releases))
                for each in outcome.settlement.deadlines
            ),
            *(_deadline_row(each, "insurer", None, ZERO) for each in outcome.calculation.duties),
        ],
        "payments": [
            {
                "id": each.id,
                "kind": each.kind,
                "amount": each.amount,
                "status": each.status,
                "day": each.on,
                "payees": list(each.payees),
                "split": {coverage: str(amount) for coverage, amount in each.split.items()},
                "mail_to": each.mail_to and each.mail_to.model_dump(exclude_none=True),
                "loan_numbers": list(each.loan_numbers) or None,
                "purpose": each.purpose,
                "caused_by": list(each.caused_by),
                "reference": each.reference,
                "reason": each.reason,
                "to_send": each.id in unanswered and not _stop(claim, each),
                "stop": _stop(claim, each),
                "return_reported": each.return_reported,
                "created_at": claim.events[each.version - 1].recorded_at,
            }
            for each in ledger.payments.values()
        ],
    }


def _first_due(now: Calculation) -> Row:
    dues = [(d.due_on, "insured", d.act) for d in now.settlement.deadlines if d.status == "open"]
    dues += [(each.due_on, "insurer", each.act) for each in now.duties if not each.done_on]
    first = min(dues, default=(None, None, None))
    return dict(zip(("first_due_on", "first_due_party", "first_due_act"), first, strict=True))


def _work_row(claim: Claim, step: NextStep) -> Row:
    return {
        "desk": SUPERVISORS_DESK if step.for_supervisors else desk_of(step.person),
        "rank": URGENCIES.index(step.urgency),
        "sort_on": step.due_on or claim.facts.loss.reported_on,
        **{name: getattr(step, name) for name in ("urgency", "kind", "text", "due_on", "amount")},
        "subject": step.subject,
        "not_for": [name_key(each) for each in step.not_for],
    }


def _stop(claim: Claim, payment: Payment) -> Stop | None:
    if payment.status not in ("held", "released") or payment.acknowledged:
        return None
    if claim.addressing(date.max).is_wrong(payment):  # unpaid, so a later letter reaches it too
        return "payee"
    return "hold" if claim.ledger.hold else None


def _deadline_row(
    due: Deadline | Duty, party: str, at_stake: Decimal | None, lapsing: Decimal
) -> Row:
    return {
        "party": party,
        "name": due.name,
        "subject": due.subject or "",
        "due_on": due.due_on,
        "status": due.status,
        "act": due.act,
        "at_stake": at_stake,
        "lapsing": lapsing,
    }


def payable_alike(before: Claim, after: Claim) -> bool:
    """Whether its payments have the same rows."""
    if before.ledger != after.ledger:
        return False
    return all(_stop(before, p) == _stop(after, p) for p in after.ledger.payments.values())
