"""Commands about the damage, its repair and the windows for it."""

from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, field_validator, model_validator

from domain.commands.base import BaseCommand
from domain.facts.estimate import MOST_ITEMS, Item
from domain.facts.policy import MOST_STRUCTURES
from domain.facts.repairs import Document
from domain.values.actors import HANDLERS, SUPERVISORS
from domain.values.days import Day
from domain.values.money import Money
from domain.values.record import Label, Reason, require_distinct


class RecordEstimate(BaseCommand):
    """The whole current estimate. A supplement sends it again, revised."""

    recorded_as = "estimate_recorded"
    type: Literal["record_estimate"] = "record_estimate"
    items: Annotated[tuple[Item, ...], Field(max_length=MOST_ITEMS)]
    total_loss: Annotated[tuple[Label, ...], Field(max_length=MOST_STRUCTURES)] | None = None
    """The structures that are a total loss."""

    @field_validator("items")
    @classmethod
    def _distinct(cls, items: tuple[Item, ...]) -> tuple[Item, ...]:
        require_distinct((item.id for item in items), "items")
        return items


class ContractRepair(BaseCommand):
    """The insured signed a contract for the repair."""

    recorded_as = "repair_contracted"
    type: Literal["contract_repair"] = "contract_repair"
    structure: Label | None = None
    """By default every structure."""
    contracted_on: Day
    same_use: StrictBool = True


class DocumentCompletion(BaseCommand):
    """Repairs are finished. Sent again for the same work, it corrects the earlier one."""

    recorded_as = "completion_documented"
    type: Literal["document_completion"] = "document_completion"
    id: Label | None = None
    structure: Label
    part: Literal["all", "roof", "rest"] = "all"
    items: Annotated[tuple[Label, ...], Field(min_length=1, max_length=MOST_ITEMS)] | None = None
    """In place of `part`: the ids of the items that were repaired."""
    completed_on: Day
    spent: Money
    """On the functional items that it covers."""
    code_upgrade_spent: Money | None = None
    documents: Annotated[tuple[Document, ...], Field(max_length=20)]

    @model_validator(mode="after")
    def _part_or_items(self) -> Self:
        if self.items and self.part != "all":
            raise ValueError("give part or items, not both")
        return self


class ClaimHoldback(BaseCommand):
    """The insured claims the additional amount, or says that they will."""

    recorded_as = "holdback_claimed"
    type: Literal["claim_holdback"] = "claim_holdback"


class ElectAcv(BaseCommand):
    """HO-4857 only: the insured chooses to claim on actual cash value terms."""

    recorded_as = "acv_elected"
    type: Literal["elect_acv"] = "elect_acv"


class DeclineRepair(BaseCommand):
    """The insured will not repair. A later contract, claim or completion withdraws this."""

    recorded_as = "repair_declined"
    type: Literal["decline_repair"] = "decline_repair"


class RequestExtension(BaseCommand):
    """The insured asks for more time. Automatic under TX-FRC; elsewhere it awaits an answer."""

    recorded_as = "extension_requested"
    type: Literal["request_extension"] = "request_extension"
    mailed_on: Day
    on_insurer_form: StrictBool = True


class AgreeExtension(BaseCommand):
    """A supervisor moves a window to a later date, even one that has lapsed."""

    recorded_as = "extension_agreed"
    roles = SUPERVISORS
    type: Literal["agree_extension"] = "agree_extension"
    deadline: Label
    """The window's name, such as `complete_repair`."""
    subject: Label | None = None
    """A structure or an improvement. By default all of them."""
    until: Day
    reason: Reason


class RefuseExtension(BaseCommand):
    """The insurer says no to the requests for more time that await an answer."""

    recorded_as = "extension_refused"
    roles = HANDLERS
    type: Literal["refuse_extension"] = "refuse_extension"
    reason: Reason


class ReportImprovement(BaseCommand):
    """M0867DW only: a new building, addition or remodel. The same id again updates it."""

    recorded_as = "improvement_reported"
    type: Literal["report_improvement"] = "report_improvement"
    id: Label
    started_on: Day
    value: Money
    notified_on: Day | None = None
    """The day the insured told the insurer. Only this is notice."""
