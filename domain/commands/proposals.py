"""The commands that the insured's word would come to, each dated the day that it arrived."""

from datetime import date
from typing import Any

from domain.claim import Claim
from domain.commands.base import BaseCommand
from domain.commands.elections import ClaimHoldback
from domain.commands.extensions import RequestExtension
from domain.commands.repairs import ContractRepair, DocumentCompletion, scope_of
from domain.facts import Facts
from domain.facts.repairs import Completion
from domain.facts.submissions import InsuredSubmission
from domain.forms import FORMS
from domain.settlement import payable_on
from domain.settlement.counted import as_priced
from domain.settlement.repairable import functional_lines
from domain.values.money import dollars, total
from domain.values.parsing import parse
from domain.values.refusal import refuse


def stands_for(claim: Claim, sent: InsuredSubmission) -> list[BaseCommand]:
    """Papers that prove no repairs on record stand for nothing, nor does a second form."""
    facts, on = claim.facts, sent.received_on
    match sent.kind:
        case "holdback_notice":
            return [ClaimHoldback(on=on)]
        case "more_time" if sent.as_our_form and FORMS[facts.policy.form].granted_extension(facts):
            return []
        case "more_time":
            return [RequestExtension(on=on, mailed_on=on, on_insurer_form=sent.as_our_form)]
        case "contract_signed":
            signed = {"on": on, "structure": sent.structure, "contracted_on": sent.done_on}
            return [parse(ContractRepair, signed)]
        case "repairs_finished":
            said = {n: getattr(sent, n) for n in ("structure", "part", "spent")}
            said["documents"] = sorted(
                {d for s in with_its_proof(claim, sent) for d in s.documents}
            )
            said |= {"completed_on": sent.done_on, "code_upgrade_spent": sent.code_upgrade_spent}
            return [parse(DocumentCompletion, {"on": on, **said})]
    return [_with_papers(facts, each, sent) for each in _awaiting_proof(facts, sent)]


def with_its_proof(claim: Claim, sent: InsuredSubmission) -> list[InsuredSubmission]:
    """People send the receipts for a claim's first repairs before, or after, they say so."""
    if sent.kind != "repairs_finished" or claim.facts.completions:
        return [sent]
    others = (s for s in claim.handling.submissions.values() if s.status != "closed")
    papers = (s for s in others if s.kind == "papers" and s.documents)
    return [sent, *(s for s in papers if s.received_on >= (sent.done_on or date.max))]


def require_no_guess(claim: Claim, sent: InsuredSubmission) -> None:
    """One click must not put the insured's word over an adjuster's, or guess what it is for."""
    facts = claim.facts
    if any(
        each.id > sent.id and each.restates(sent) for each in claim.handling.submissions.values()
    ):
        raise refuse("", "the insured has sent this again since, perhaps to correct it")
    if sent.kind == "repairs_finished":
        _require_as_they_saw_it(facts, sent)
    if sent.kind == "contract_signed" and not all(each.same_use for each in facts.contracts):
        raise refuse("", "a contract on record changes the building's use")
    if sent.kind == "papers" and len(_awaiting_proof(facts, sent)) > 1:
        raise refuse("", "several repairs await proof, and this does not say which it is for")


def require_nothing_taken_back(before: Facts, after: Facts) -> None:
    """Nobody reports repairs in order to owe us money, so such an amount is likely mistyped."""
    was, now = (total(payable_on(each).values()) for each in (before, after))
    if now < was:
        fall = f"from {dollars(was)} to {dollars(now)}"
        raise refuse("", f"its amount may be mistyped, since what is payable would fall {fall}")


def _require_as_they_saw_it(facts: Facts, sent: InsuredSubmission) -> None:
    lines = functional_lines(facts, sent.structure or "", sent.part)
    done = [c for c in facts.completions if c.structure == sent.structure and c.items & lines]
    if not lines:
        raise refuse("", "the estimate has no lines on which those repairs release money")
    if not lines.difference(*(each.items for each in done)):
        recorded = dollars(total(each.spent for each in done))
        raise refuse("", f"{recorded} is recorded for those repairs already")
    seen = min(sent.id, sent.seen_version or sent.id)
    if any(each.version > seen for each in done):
        raise refuse("", "some of those repairs were recorded after the insured was shown them")
    if any(facts.listed_at.get(line, 0) > seen for line in lines):
        raise refuse("", "the estimate has gained lines since, which its amount may not cover")
    left = lines.difference(*(each.items for each in done))
    estimated = total(item.functional_cost for item in as_priced(facts) if item.id in left)
    if done and (sent.spent or 0) > estimated:
        raise refuse("", "its amount may include repairs that are recorded already")


def _awaiting_proof(facts: Facts, sent: InsuredSubmission) -> list[Completion]:
    form, structures = FORMS[facts.policy.form], facts.policy.structures_by_id
    return [
        done
        for done in facts.completions
        if not done.documents.issuperset(sent.documents)
        and any(
            not each.met and each.window is None and each.command == "document_completion"
            for each in form.conditions(facts, structures[done.structure], done)
        )
    ]


def _with_papers(facts: Facts, done: Completion, sent: InsuredSubmission) -> DocumentCompletion:
    if not (scope := scope_of(facts, done)):
        raise refuse("", "the estimate's lines have changed since the repairs were recorded")
    kept = ("structure", "completed_on", "spent", "code_upgrade_spent")
    said: dict[str, Any] = {name: getattr(done, name) for name in kept} | scope
    said |= {"corrects": done.version, "documents": sent.documents}
    return parse(DocumentCompletion, said | {"on": max(sent.received_on, done.completed_on)})
