"""How each reported fact changes what is known."""

from dataclasses import replace
from typing import Literal

from domain.commands import duties, handling, repair
from domain.completions import with_completion
from domain.events import Event
from domain.facts import Closure, Facts
from domain.facts.repairs import Contract, Extension, ExtensionRequest, Improvement
from domain.forms import FORMS


def learn(facts: Facts, event: Event) -> Facts:
    """Never refuses: a view as of a past date may leave out facts that this one relied on."""
    match event.data:
        case repair.RecordEstimate(items=items, total_loss=total_losses):
            return replace(facts, estimate=items, total_losses=total_losses or ())
        case duties.ProveDeductiblePaid():
            return replace(facts, deductible_proved=True)
        case repair.ContractRepair() as contract:
            contracts = (
                *facts.contracts,
                Contract(contract.structure, contract.contracted_on, contract.same_use),
            )
            return replace(_heard(facts, contract.type, event), contracts=contracts)
        case repair.DocumentCompletion() as said:
            completions = with_completion(facts, said, event.version)
            return replace(_heard(facts, said.type, event), completions=completions)
        case repair.ClaimHoldback() as claim:
            return _heard(facts, claim.type, event)
        case repair.ElectAcv():
            return replace(facts, acv_elected_at=facts.acv_elected_at or event.version)
        case repair.DeclineRepair():
            return replace(facts, repair_declined=True)
        case repair.RequestExtension() as said:
            request = ExtensionRequest(said.mailed_on, said.on_insurer_form)
            return replace(facts, extension_requests=(*facts.extension_requests, request))
        case repair.AgreeExtension() as said:
            extension = Extension(said.deadline, said.subject, said.until, said.reason)
            return replace(_answered(facts, "agreed"), extensions=(*facts.extensions, extension))
        case repair.RefuseExtension():
            return _answered(facts, "refused")
        case repair.ReportImprovement() as improvement:
            return _with_improvement(facts, improvement)
        case handling.DenyClaim(reason=reason):
            return replace(facts, closure=Closure("denied", reason))
        case handling.WithdrawClaim(reason=reason):
            return replace(facts, closure=Closure("withdrawn", reason))
        case handling.ReopenClaim():
            return replace(facts, closure=None)
    return facts


def unanswered_requests(facts: Facts) -> list[ExtensionRequest]:
    granted = FORMS[facts.policy.form].granted_extension(facts)
    return [each for each in facts.extension_requests if not each.answer and each is not granted]


def _heard(facts: Facts, command_type: str, event: Event) -> Facts:
    """A contract, completion or claim is notice to the insurer, and withdraws a decline."""
    first = min(event.on, facts.first_received.get(command_type, event.on))
    received = {**facts.first_received, command_type: first}
    return replace(facts, first_received=received, repair_declined=False)


def _answered(facts: Facts, answer: Literal["agreed", "refused"]) -> Facts:
    requests = (replace(r, answer=r.answer or answer) for r in facts.extension_requests)
    return replace(facts, extension_requests=tuple(requests))


def _with_improvement(facts: Facts, said: repair.ReportImprovement) -> Facts:
    earlier = facts.improvements.get(said.id)
    notified_on = said.notified_on or (earlier.notified_on if earlier else None)  # notice stands
    improvement = Improvement(said.id, said.started_on, said.value, notified_on)
    return replace(facts, improvements={**facts.improvements, said.id: improvement})
