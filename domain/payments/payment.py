"""One payment and its life.

awaiting_approval, held -> released -> issued -> cleared
           |                   or failed, or voided -> reissued as a new payment
       cancelled
"""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from domain.facts.policy import Coverage
from domain.values.money import Total

PaymentKind = Literal[
    "acv_advance", "holdback", "advance_and_holdback", "supplement", "interest", "prior"
]
PaymentStatus = Literal[
    "awaiting_approval",
    "held",
    "cancelled",
    "released",
    "issued",
    "cleared",
    "failed",
    "voided",
    "prior",
]

WAITING = frozenset({"awaiting_approval", "held"})
PAID = frozenset({"released", "issued", "cleared", "failed", "prior"})
"""A failed payment counts until someone voids or reissues it, so it is never paid again unseen."""

CONFIRMABLE_FROM = {
    "accepted": {"released"},
    "issued": {"released", "failed"},
    "cleared": {"released", "issued", "failed"},
    "failed": {"released", "issued", "cleared"},
    "voided": {"released", "issued", "failed"},
}
"""What each word from the payment system moves. From any other status it is late or repeated."""


@dataclass(frozen=True, slots=True)
class Payment:
    id: str
    kind: PaymentKind
    amount: Total
    status: PaymentStatus
    on: date
    """The day it was released, or created if it has not been."""
    version: int
    """Where it first stands in the log."""
    split: dict[Coverage, Total] = field(default_factory=dict)
    payees: tuple[str, ...] = ()
    caused_by: tuple[str, ...] = ()
    """Who made it owed or raised it. None of them may approve it."""
    approved_by: str | None = None
    acknowledged: bool = False
    """The payment system has answered for it."""
    reference: str | None = None
    reason: str | None = None
    """Why it failed or was voided."""
    replaces: str | None = None
    awaits_reissue: bool = False

    @property
    def reissuable(self) -> bool:
        return self.kind != "interest"  # voided interest is simply owed, and approved, again
