"""Which letters would be true of a claim, whom they go to, and whether one is true still."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from domain.claim import Claim, fold
from domain.claim.asked import extension_offer, owes_an_answer, running_windows, window_to_chase
from domain.claim.calculation import Calculation
from domain.claim.stage import stage_of
from domain.facts import Facts
from domain.facts.letters import LETTER_TITLES, Addressee, Letter, LetterKind, LetterOrder
from domain.facts.parties import Party
from domain.law.history import LegalAct
from domain.payments.payees import insureds_of
from domain.settlement.counted import as_priced
from domain.values.refusal import refuse

_MEET_A_DUTY = ("acknowledgment", "acceptance", "more_time", "time_limit_warning")
_OF_THEIR_DAY = (*_MEET_A_DUTY, "settlement", "denial")
"""Each speaks as of its date, and misleads only if it promises too much money or time."""


class Stated(NamedTuple):
    amounts: dict[str, Decimal]
    last_days: tuple[date, ...] = ()
    lines: tuple[str, ...] = ()


def letters_for(now: Calculation) -> dict[LetterKind, str]:
    """The titles of those that would be true today."""
    return {kind: title for kind, title in LETTER_TITLES.items() if not why_not(kind, now)}


def why_not(kind: LetterKind, now: Calculation) -> str | None:
    facts, settlement = now.claim.facts, now.settlement
    if kind == "acknowledgment" or (kind == "denial" and is_denied(facts)):
        return None
    if facts.closure:
        return f"the claim is {facts.closure.outcome}"
    match kind:
        case "denial" if not denied_lines(facts):
            return "nothing is denied; deny the claim, or mark its lines as denied, first"
        case "denial" | "acceptance" if facts.estimate and all(i.denied for i in facts.estimate):
            return "every line is denied; deny the claim itself first"
        case "more_time" if _is_the_last_word(now.claim, "accepted"):
            return "the claim is accepted, and no proof of loss has come since"
        case "more_time" if _is_paid_in_full(now):
            return "the claim is paid in full, and no proof of loss has come since"
        case "settlement" if facts.estimate is None:
            return "there is no estimate"
        case "reminder" | "time_limit_warning" if not running_windows(now):
            return "no money hangs on a window that is running"
        case "lapse" if not settlement.lapsed:
            return "nothing has lapsed"
        case "lapse" if owes_an_answer(now.claim):
            return "the insured awaits our answer, which may undo the lapse; give it first"
        case "reminder" if not window_to_chase(now):
            return "the insured has answered; accept or close what they sent first"
        case "extension" if not extension_offer(now):
            return "the policy gives no more time on request now"
    return None


def stated_in(order: LetterOrder, now: Calculation) -> Stated:
    settlement, days = now.settlement, tuple(sorted({w.due_on for w in running_windows(now)}))
    payable = {"payable": settlement.payable}
    held = {"holdback": settlement.holdback}
    match order.kind:
        case "settlement":
            rest = {"paid": now.claim.ledger.paid, "lapsed": settlement.lapsed}
            return Stated(payable | held | rest, days)
        case "acceptance":
            return Stated(payable | {"at_best": settlement.payable + settlement.holdback}, days)
        case "time_limit_warning":
            return Stated(held, days)
        case "acknowledgment" | "more_time":
            return Stated({}, days)
        case "reminder" if window := window_to_chase(now):
            known = {} if window.at_stake is None else {"at_stake": window.at_stake}
            return Stated(known, (window.due_on,))
        case "lapse":
            return Stated({"lapsed": settlement.lapsed})
        case "extension" if offer := extension_offer(now):
            return Stated({}, (offer.mail_by, offer.until))
        case "denial" if not is_denied(now.claim.facts):
            denied = denied_lines(now.claim.facts)
            return Stated(
                payable, (), tuple(id_ for id_ in denied if id_ in (order.lines or denied))
            )
    return Stated({})


def why_withheld(letter: Letter, now: Calculation, by_email: bool) -> str | None:
    """For a letter that has yet to leave."""
    if letter.withdrawn:
        return "it was withdrawn"
    was, to = letter.to, addressee_of(now.claim.facts, now.settlement.as_of)
    if was.names != to.names or (was.email != to.email if by_email else was.lines != to.lines):
        return "the name or the address has changed since"
    if reason := why_not(letter.kind, now):
        return reason
    return "what it says has changed since" if _misleads(letter, now) else None


def _misleads(letter: Letter, now: Calculation) -> bool:
    claim, true = now.claim, stated_in(letter.order, now)
    if claim.version > letter.number:
        then = fold(claim.claim_id, claim.events[: letter.number]).facts
        if _particulars(letter, then) != _particulars(letter, claim.facts):
            return True
    if letter.kind not in _OF_THEIR_DAY:
        return true != (letter.amounts, letter.last_days, letter.lines)
    if letter.kind == "time_limit_warning" and not {*letter.last_days} <= {*true.last_days}:
        return True  # it would warn of a day that no longer binds them
    latest = max(letter.last_days, default=date.min)
    sooner = any(day < latest and day not in letter.last_days for day in true.last_days)
    fallen = {name for name, said in letter.amounts.items() if true.amounts[name] < said}
    if any(each.version > letter.number for each in claim.facts.completions):
        fallen.discard("at_best")  # it said "up to", and they have since spent less
    return sooner or bool(fallen)


def _particulars(letter: Letter, facts: Facts) -> list[object]:
    """What it says in words, apart from its amounts and its last days."""
    said: list[object] = [facts.policy.number, facts.policy.form, facts.loss.occurred_on]
    denied = [(i.id, i.denied, i.replacement_cost) for i in as_priced(facts) if i.denied]
    if letter.kind == "denial":
        return [*said, facts.closure, [each for each in denied if each[0] in letter.lines]]
    return [*said, denied] if letter.kind in ("acceptance", "settlement") else said


def act_of(letter: Letter) -> int | None:
    """The version of the act that it recorded, which stands just after its command."""
    has_one = letter.lines or letter.kind in _MEET_A_DUTY
    return letter.order.version + 1 if letter.order.version and has_one else None


def owes_denial(claim: Claim) -> bool:
    """Whether the claim is denied, and no letter that stands has said so since."""
    for event in claim.events[::-1] if is_denied(claim.facts) else ():
        letter = claim.handling.letters.get(event.version)
        if letter and letter.kind == "denial" and not letter.withdrawn:
            return False
        if event.data.legal_act == "rejected":
            return True
    return False


def was_reminded(now: Calculation, due_on: date, since: date) -> bool:
    """By a letter that still gives the right day and amount."""
    return any(
        (letter.kind, letter.last_days, letter.withdrawn) == ("reminder", (due_on,), False)
        and letter.issued_on >= since
        and letter.amounts == stated_in(letter.order, now).amounts
        for letter in now.claim.handling.letters.values()
    )


def unissued(order: LetterOrder, now: Calculation) -> Letter:
    """As it would be today, for a copy that is not kept. Raises if it would not be true."""
    if reason := why_not(order.kind, now):
        message = f"no {LETTER_TITLES[order.kind].lower()} can be sent: {reason}"
        raise refuse("kind", message, "conflict")
    claim, today = now.claim, now.settlement.as_of
    to, stated = addressee_of(claim.facts, today), stated_in(order, now)
    return Letter(claim.version + 1, order, today, to, claim.handling.owner, *stated)


def addressee_of(facts: Facts, today: date) -> Addressee:
    """Like a check, a letter goes to the insured's attorney if they have one."""
    insureds = insureds_of(facts)
    attorneys: list[Party] = [
        each
        for each in facts.parties.values()
        if each.role == "attorney" and (each.represents_from or date.max) <= today
    ]
    reached = attorneys or insureds
    return Addressee(
        names=tuple(each.name for each in insureds),
        care_of=next((each.name for each in attorneys), None),
        address=next((each.address for each in reached if each.address), None),
        email=next((each.email for each in reached if each.email), None),
    )


def _is_paid_in_full(now: Calculation) -> bool:
    """With its repairs. A claim on which only a bill was paid may still be undecided."""
    settled = now.settlement.repairs_count and stage_of(now.claim, now.settlement) == "settled"
    return settled and _is_the_last_word(now.claim, "paid")


def _is_the_last_word(claim: Claim, act: LegalAct) -> bool:
    """Whether it was done, and no proof of loss or reopening has come since."""
    standing = (each for each in claim.events[::-1] if each.version not in claim.retracted)
    acts = (each.data.legal_act for each in standing)
    return next((a for a in acts if a in (act, "proof_received", "reopened")), None) == act


def is_denied(facts: Facts) -> bool:
    return facts.closure is not None and facts.closure.outcome == "denied"


def denied_lines(facts: Facts) -> list[str]:
    return [item.id for item in as_priced(facts) if item.denied]
