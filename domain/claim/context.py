"""What bears on a claim's money, and is not in its own log."""

from dataclasses import dataclass
from datetime import date


@dataclass(frozen=True, slots=True)
class Twin:
    """Another claim, neither denied nor withdrawn, that may be for the same loss."""

    claim_id: str
    occurred_on: date


@dataclass(frozen=True, slots=True)
class Context:
    left: frozenset[str] = frozenset()
    """The ids of the payments that the payment system has been given."""
    twins: tuple[Twin, ...] = ()


ALONE = Context()
