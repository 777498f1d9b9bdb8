"""The claim view: the public answer to "where does this claim stand?"."""

from dataclasses import dataclass
from datetime import date

from pydantic import TypeAdapter

from domain.claim import Claim, rewind
from domain.claim.calculation import Calculation, calculate
from domain.claim.doubts import doubts_of
from domain.claim.doubts.doubt import Doubt
from domain.claim.parties import PartyView, parties_of
from domain.claim.stage import Stage, stage_of
from domain.claim.statement import Statement, statement_of
from domain.claim.tasks import Task, tasks_of
from domain.facts.coverages import Coverage
from domain.facts.loss import Peril
from domain.facts.parties import Address
from domain.facts.repairs import Document, Replacement
from domain.facts.submissions import InsuredSubmission
from domain.forms.windows import Deadline
from domain.house_rules import HouseRules
from domain.law.duties import Duty
from domain.law.interest import Interest
from domain.payments.balance import reserves
from domain.payments.payment import Payment
from domain.settlement import RULES_VERSION
from domain.values.money import ZERO, Total, total
from domain.values.workings import Remark


@dataclass(slots=True)
class CompletionView:
    version: int
    """Where it first stands in the log. Documents are attached to this."""
    id: str | None
    structure: str
    items: list[str]
    """The ids of the lines that it covers."""
    completed_on: date
    spent: Total
    documents: list[Document]


@dataclass(slots=True)
class FollowUpView:
    id: int
    due_on: date
    text: str
    person: str


@dataclass(slots=True)
class ClaimView:
    claim_id: str
    version: int
    """The last event in the log that this was calculated from."""
    rules_version: str
    as_of: date
    stage: Stage
    owner: str | None
    catastrophe: str | None
    form: str
    policy_number: str
    insured: str
    property_address: Address | None
    parties: list[PartyView]
    peril: Peril
    occurred_on: date
    reported_on: date
    state: str | None
    time_zone: str
    payable: Total
    """Cumulative. What is owed now is this less `paid`, with `advanced` added back."""
    holdback: Total
    """What more would be payable if the insured did all that is still undone."""
    holdback_to_pay: Total
    """Of that, what would be paid. Money that is overpaid or advanced comes off it."""
    lapsed: Total
    """What closed windows have put out of reach."""
    paid: Total
    advanced: Total
    """Of that, advances that their coverage's payable has not reached."""
    overpaid: Total
    paid_outside_policy: Total
    recovered_from_others: Total
    """Subrogation and salvage."""
    net_cost: Total
    """`paid`, interest and payments outside the policy, less what others have paid us."""
    reserves: dict[Coverage, Total]
    """By coverage: what is unpaid, and what the insured can still recover."""
    deadlines: list[Deadline]
    duties: list[Duty]
    """The insurer's own deadlines under state law."""
    interest: Interest | None
    payments: list[Payment]
    completions: list[CompletionView]
    replacements: dict[str, Replacement]
    """By line: the contents that were replaced."""
    follow_ups: list[FollowUpView]
    """Those that are not done, soonest first."""
    submissions: list[InsuredSubmission]
    """What the insured sent from their page, oldest first."""
    tasks: list[Task]
    doubts: list[Doubt]
    """Each is among the tasks too."""
    statement: Statement


VIEW = TypeAdapter(ClaimView)


def view_as_of(claim: Claim, as_of: date, rules: HouseRules) -> ClaimView:
    return view_of(calculate(rewind(claim, as_of), as_of, rules))


def view_of(calculation: Calculation) -> ClaimView:
    claim, settlement = calculation.claim, calculation.settlement
    policy, loss, paid = claim.facts.policy, claim.facts.loss, claim.ledger.paid
    doubts, handling = doubts_of(calculation), claim.handling
    reserved = reserves(claim.facts, claim.ledger, settlement)
    beyond_owed = total(reserved.values()) - total(calculation.balance.owed.values())
    return ClaimView(
        claim_id=claim.claim_id,
        version=claim.version,
        rules_version=RULES_VERSION,
        as_of=settlement.as_of,
        stage=stage_of(claim, settlement),
        owner=handling.owner,
        catastrophe=handling.catastrophe,
        form=policy.form,
        policy_number=policy.number,
        insured=policy.insured,
        property_address=policy.property_address,
        parties=parties_of(claim.facts),
        peril=loss.peril,
        occurred_on=loss.occurred_on,
        reported_on=loss.reported_on,
        state=claim.state,
        time_zone=claim.time_zone,
        payable=settlement.payable,
        holdback=settlement.holdback,
        holdback_to_pay=max(ZERO, min(settlement.holdback, beyond_owed)),
        lapsed=settlement.lapsed,
        paid=paid,
        advanced=total(calculation.balance.advanced.values()),
        overpaid=calculation.balance.overpaid,
        paid_outside_policy=claim.ledger.paid_outside_policy,
        recovered_from_others=total(each.amount for each in claim.ledger.from_third_parties),
        net_cost=claim.ledger.net_cost,
        reserves=reserved,
        deadlines=settlement.deadlines,
        duties=calculation.duties,
        interest=calculation.interest,
        payments=list(claim.ledger.payments.values()),
        completions=[
            CompletionView(
                c.version,
                c.id,
                c.structure,
                sorted(c.items),
                c.completed_on,
                c.spent,
                sorted(c.documents),
            )
            for c in claim.facts.completions
        ],
        replacements=dict(claim.facts.replacements),
        follow_ups=[
            FollowUpView(f.id, f.due_on, f.text, handling.person_for(f)) for f in handling.diary
        ],
        submissions=list(handling.submissions.values()),
        tasks=tasks_of(calculation, doubts),
        doubts=doubts,
        statement=statement_of(calculation, _on_the_log(calculation)),
    )


def _on_the_log(calculation: Calculation) -> list[Remark]:
    claim, as_of, remarks = calculation.claim, calculation.settlement.as_of, []
    if not calculation.has_state_law:
        state = claim.state
        why = f"there are no rules for {state}" if state else "the policy names no state"
        remarks.append(Remark(f"The insurer's own legal deadlines are not tracked: {why}."))
    lapsed = any(each.status == "lapsed" for each in calculation.settlement.deadlines)
    if lapsed and not calculation.windows_are_checked:
        text = "State law was not checked, and may allow longer than the time that ended."
        remarks.append(Remark(text))
    if claim.context.pays_once and calculation.interest:
        text = "The interest assumes one payment, on the last command's day."
        remarks.append(Remark(f"{text} To pay after each day, use --by-day (by_day in the API)."))
    if claim.retracted:
        versions = ", ".join(map(str, sorted(claim.retracted)))
        remarks.append(Remark(f"Retracted, and not counted: version {versions}."))
    if len(claim.events) < claim.version:
        remarks.append(Remark(f"What was received after {as_of} is left out."))
    return remarks
