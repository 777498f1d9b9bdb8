"""Who acts on a claim."""

from dataclasses import dataclass
from typing import Literal

Role = Literal["viewer", "intake", "adjuster", "supervisor"]

WRITERS: frozenset[Role] = frozenset({"intake", "adjuster", "supervisor"})
HANDLERS: frozenset[Role] = frozenset({"adjuster", "supervisor"})
FINANCE: frozenset[Role] = frozenset({"intake", "supervisor"})
"""Who speaks for the payment system. An adjuster who could would fail and reissue at will."""
SUPERVISORS: frozenset[Role] = frozenset({"supervisor"})


@dataclass(frozen=True, slots=True)
class Actor:
    name: str
    role: Role | Literal["system"]


SYSTEM = Actor("holdback", "system")
"""The service itself: a timer that fired."""

WHAT_IF = Actor("what-if", "supervisor")
"""Whoever asks for a calculation that is not stored."""

PAYMENT_SYSTEM = Actor("payment system", "intake")
