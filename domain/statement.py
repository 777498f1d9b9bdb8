"""The pieces in which a settlement explains itself."""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from domain.money import Total

DECLARATIONS = "Policy declarations"


@dataclass(slots=True)
class Step:
    """One step of the calculation."""

    subject: str
    label: str
    amount: Total
    clause: str
    inputs: dict[str, Total | str] = field(default_factory=dict)
    kind: Literal["working", "loss", "total"] = "working"
    """A `working` feeds a later step. The `loss` steps add up to the gross loss."""


@dataclass(slots=True)
class Need:
    """Something that the insured has yet to do."""

    act: str
    command: str
    """The command that records it."""
    clause: str
    deadline: str | None
    """The name of the window that it must be done in, if any."""
    subject: str | None
    due_on: date | None


@dataclass(slots=True)
class Release:
    """A share of the holdback, and what would make it payable.

    Each amount assumes the releases before it, since they share the deductible and the limits.
    """

    subject: str
    amount: Total
    needs: list[Need]
    repaired: bool
    """The work is finished, and only papers or a notice are missing."""
    paid_when_incurred: bool


@dataclass(slots=True)
class Remark:
    text: str
    clause: str | None = None


@dataclass(slots=True)
class SummaryLine:
    name: str
    label: str
    amount: Total
    clause: str


@dataclass(slots=True)
class Statement:
    summary: list[SummaryLine]
    """The statement of loss, in the order adjusters know."""
    steps: list[Step]
    releases: list[Release]
    """These add up to the holdback."""
    remarks: list[Remark]
    """Facts that changed nothing, rights that lapsed, and choices still open."""
