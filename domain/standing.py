"""Where a claim stands, and what it needs from a person."""

from dataclasses import dataclass
from typing import Literal

from domain.claim import Claim
from domain.commands.handling import DenyClaim
from domain.learning import unanswered_requests
from domain.money import dollars
from domain.settlement import Settlement

Stage = Literal[
    "awaiting_estimate",
    "awaiting_payment",
    "awaiting_repair",
    "repair_contracted",
    "awaiting_proof",
    "settled",
    "holdback_lapsed",
    "repair_declined",
    "denied",
    "withdrawn",
]
TaskKind = Literal["extension_request", "missing_documents", "overpayment"]


@dataclass(slots=True)
class Task:
    kind: TaskKind
    text: str


def stage_of(claim: Claim, settlement: Settlement) -> Stage:
    facts = claim.facts
    if facts.closure:
        return "denied" if isinstance(facts.closure, DenyClaim) else "withdrawn"
    if facts.estimate is None:
        return "awaiting_estimate"
    if settlement.payable > claim.ledger.paid:
        return "awaiting_payment"
    if settlement.holdback:
        if all(release.repaired for release in settlement.releases):
            return "awaiting_proof"
        return "repair_contracted" if facts.contracts else "awaiting_repair"
    if facts.repair_declined:
        return "repair_declined"
    return "holdback_lapsed" if settlement.lapsed else "settled"


def tasks_of(claim: Claim, settlement: Settlement) -> list[Task]:
    tasks = []
    if not claim.facts.closure and (requests := unanswered_requests(claim.facts)):
        text = f"Answer the extension request mailed on {requests[0].mailed_on}."
        tasks.append(Task("extension_request", text))
    for release in settlement.releases:
        if release.repaired:
            acts = "; ".join(need.act for need in release.needs)
            text = f"{release.subject} is repaired, and {dollars(release.amount)} waits. {acts}."
            tasks.append(Task("missing_documents", text))
    if (overpaid := claim.ledger.paid - settlement.payable) > 0:
        tasks.append(Task("overpayment", f"{dollars(overpaid)} was paid above what is payable."))
    return tasks
