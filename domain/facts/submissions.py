"""What the insured sent from their page. It is only their word until an adjuster accepts it."""

from dataclasses import dataclass, replace
from datetime import date
from typing import Literal

from domain.facts.repairs import Document
from domain.values.money import Total

SubmissionKind = Literal[
    "papers", "contract_signed", "repairs_finished", "holdback_notice", "more_time"
]

SUBMISSION_TITLES: dict[SubmissionKind, str] = {
    "papers": "Papers, photos or a message",
    "contract_signed": "A signed repair contract",
    "repairs_finished": "Word that repairs are finished",
    "holdback_notice": "Notice of a claim for the holdback",
    "more_time": "A request for more time",
}


@dataclass(frozen=True, slots=True)
class InsuredSubmission:
    id: int
    """The version at which it was recorded."""
    received_on: date
    kind: SubmissionKind
    structure: str | None
    part: Literal["all", "roof", "rest"]
    done_on: date | None
    spent: Total | None
    code_upgrade_spent: Total | None
    documents: tuple[Document, ...]
    files: tuple[int, ...]
    note: str | None
    as_our_form: bool
    seen_version: int | None
    status: Literal["waiting", "accepted", "closed"] = "waiting"

    def is_same_as(self, other: "InsuredSubmission") -> bool:
        return replace(self, id=other.id, status=other.status) == other

    def restates(self, other: "InsuredSubmission") -> bool:
        """Whether it gives a day or an amount for some of the same work."""
        where = self.structure == other.structure or None in (self.structure, other.structure)
        what = self.part == other.part or "all" in (self.part, other.part)
        return self.kind == other.kind and self.done_on is not None and where and what

    def would_meet(self, command: str, structure: str | None) -> bool:
        """Whether accepting it would leave nothing to ask for by that command."""
        here = self.structure in (None, structure)
        if self.kind == "repairs_finished":
            repairs = command in ("contract_repair", "document_completion")
            return command == "claim_holdback" or (repairs and here and self.part == "all")
        if self.kind == "contract_signed":
            return command == "contract_repair" and here
        return self.kind == "holdback_notice" and command == "claim_holdback"
