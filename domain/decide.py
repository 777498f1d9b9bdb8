"""`decide`: from a claim and commands to the events that follow, or a `Refusal`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

from domain.claim import Claim, fold
from domain.claim.calculation import Calculation, calculate
from domain.claim.context import ALONE, Context
from domain.claim.decisions import ClaimOpened, SettlementCalculated, UnderwritingReferred
from domain.claim.draft import Draft, Occasion
from domain.claim.events import Event
from domain.claim.issuing import issue_letters
from domain.claim.paying import pay
from domain.claim.reminders import Alarm, catch_up, next_alarm
from domain.claim.validation import percentages_as_dollars, terms_faults
from domain.commands import ClaimFile, commands_in
from domain.commands.base import BaseCommand
from domain.commands.checks import check_command, require_none
from domain.commands.ownership import AssignClaim
from domain.commands.parties import check_opening_parties
from domain.forms import FORMS
from domain.house_rules import HouseRules
from domain.settlement import RULES_VERSION, Settlement, settle
from domain.values.actors import SYSTEM, WRITERS
from domain.values.days import day_in
from domain.values.refusal import Refusal, refuse


@dataclass(frozen=True, slots=True)
class Outcome:
    events: list[Event]
    calculation: Calculation
    """Of the claim with those events applied."""
    alarm: Alarm | None

    @property
    def claim(self) -> Claim:
        return self.calculation.claim

    @property
    def settlement(self) -> Settlement:
        return self.calculation.settlement


def open_claim(
    file: ClaimFile, occasion: Occasion, context: Context = ALONE, owner: str | None = None
) -> Outcome:
    return conclude(begin(file, occasion, context, owner))


def vet(file: ClaimFile, occasion: Occasion) -> ClaimFile:
    """Raises whatever opening the claim would, without settling it."""
    begin(file, occasion)
    return file


def decide(
    claim: Claim, commands: BaseCommand | Sequence[BaseCommand], occasion: Occasion
) -> Outcome:
    """A list applies all or none and pays once. An empty one only catches up with the time."""
    if any(each.changes_claim for each in commands_in(commands)):
        _require_fresh(claim, occasion.seen_version)
    draft = Draft(claim, occasion)
    _follow_changed_rules(draft)
    if isinstance(commands, BaseCommand):
        accept(draft, commands)
    else:
        _accept_all(draft, commands)
    return conclude(draft)


def as_it_stands(claim: Claim, as_of: date, rules: HouseRules) -> Outcome:
    """Decides nothing. What time has made due is left to the claim's workflow."""
    calculation = calculate(claim, as_of, rules)
    return Outcome([], calculation, next_alarm(calculation, rules))


def begin(
    file: ClaimFile, occasion: Occasion, context: Context = ALONE, owner: str | None = None
) -> Draft:
    if occasion.actor.role not in WRITERS:
        raise refuse("", f"the role {occasion.actor.role} cannot open a claim", "forbidden")
    policy, loss = file.policy, file.loss
    require_none(terms_faults(policy, loss))
    require_none(percentages_as_dollars(policy))
    opened = ClaimOpened(
        policy=policy,
        loss=loss,
        default_time_zone=occasion.rules.time_zone,
        require_deductible_proof=occasion.rules.require_deductible_proof,
        mortgagee_threshold=occasion.rules.mortgagee_threshold or None,
        parties=file.parties or None,
        owner=None if any(isinstance(each, AssignClaim) for each in file.commands) else owner,
    )
    event = Event(1, loss.reported_on, occasion.now, occasion.actor, opened)
    draft = Draft(fold(file.claim_id, [event], context=context), occasion, [event])
    draft.require_past("loss.reported_on", loss.reported_on)
    check_opening_parties(draft, file.parties or ())
    _accept_all(draft, file.commands)
    return draft


def _accept_all(draft: Draft, commands: Sequence[BaseCommand]) -> None:
    for index, command in enumerate(commands):
        try:
            accept(draft, command)
        except Refusal as refusal:
            raise refusal.under(f"commands[{index}]") from None


def accept(draft: Draft, command: BaseCommand, entailed: bool = False) -> None:
    in_a_file = draft.occasion.what_if or (draft.events and draft.events[0].version == 1)
    if command.needs_stored_claim and in_a_file:
        raise refuse("type", f"a claim file cannot hold {command.type}; open the claim first")
    on = _day_of(command, draft)
    draft.apply_state_law(max(on, draft.today))
    before, actor = draft.claim, draft.occasion.actor
    draft.require_past("on", on)
    check_command(before, command, on, actor, entailed)
    command = command.as_recorded(draft)
    # The event carries the day, so its data reads back from the log exactly as it is here.
    draft.record(command.model_copy(update={"on": None}) if command.on else command, on)
    command.once_recorded(before, draft)
    for each in command.entails(before, draft):
        accept(draft, each.model_copy(update={"on": each.on or on}), entailed=True)


def _day_of(command: BaseCommand, draft: Draft) -> date:
    if command.happens_now:
        if command.on not in (None, draft.today):
            raise refuse("on", f"{command.type} is always dated today; leave out `on`")
        return draft.today
    received_at, zone = draft.occasion.received_at, draft.claim.time_zone
    return command.on or (day_in(zone, received_at) if received_at else draft.today)


def _require_fresh(claim: Claim, seen_version: int | None) -> None:
    unseen = () if seen_version is None else claim.events[seen_version:]
    for last in (each for each in reversed(unseen) if each.data.changes_claim or each.version == 1):
        change = f"{last.actor.name} changed this claim while you were working ({last.type})"
        raise refuse("seen_version", f"{change}; look at it again before you go on", "conflict")


def _follow_changed_rules(draft: Draft) -> None:
    """Money that new rules add is the service's doing, so it waits whoever happens to act next."""
    draft.apply_state_law()
    decided, facts, occasion = draft.claim.calculated, draft.claim.facts, draft.occasion
    may_differ = decided and (decided.rules_version != RULES_VERSION or facts.window_minimum)
    if decided and may_differ and settle(facts, draft.today).payable > decided.payable:
        draft.occasion = replace(occasion, actor=SYSTEM)
        _settle_and_pay(draft, draft.today)
        draft.occasion = occasion


def _settle_and_pay(draft: Draft, as_of: date) -> Settlement:
    draft.apply_state_law(as_of)
    facts = draft.claim.facts
    settlement = settle(facts, as_of)
    for improvement in FORMS[facts.policy.form].referrals(facts):
        draft.announce(UnderwritingReferred(improvement=improvement.id, value=improvement.value))
    calculated = SettlementCalculated(
        rules_version=RULES_VERSION, payable=settlement.payable, holdback=settlement.holdback
    )
    if calculated != draft.claim.calculated and (facts.estimate or draft.claim.calculated):
        draft.record(calculated)
    pay(draft, settlement)
    draft.apply_state_law(as_of)
    moved = draft.claim.facts.window_minimum != facts.window_minimum  # as by the first payment
    return _settle_and_pay(draft, as_of) if moved else settlement


def conclude(draft: Draft, as_of: date | None = None) -> Outcome:
    rules, as_of = draft.occasion.rules, as_of or draft.today
    settlement = _settle_and_pay(draft, as_of)
    calculation = calculate(draft.claim, as_of, rules, settlement)
    for event in tuple(draft.events):
        if event.on <= as_of and isinstance(event.data, BaseCommand):
            event.data.once_paid(calculation, draft)
            if calculation.claim is not draft.claim:
                calculation = calculate(draft.claim, as_of, rules, settlement)
    alarm = None if draft.occasion.what_if else catch_up(draft, calculation)
    issue_letters(draft, calculation)
    calculation.claim = draft.claim  # with what was just announced
    return Outcome(draft.events, calculation, alarm)
