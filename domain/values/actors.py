"""Who acts on a claim."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Role = Literal["viewer", "intake", "adjuster", "supervisor", "finance"]

WRITERS: frozenset[Role] = frozenset({"intake", "adjuster", "supervisor"})
HANDLERS: frozenset[Role] = frozenset({"adjuster", "supervisor"})
FINANCE: frozenset[Role] = frozenset({"intake", "supervisor", "finance"})
"""Who speaks for the payment system. An adjuster who could would fail and reissue at will."""
RECONCILERS: frozenset[Role] = frozenset({"supervisor", "finance"})
"""The people who may put the payment system's books above our own."""
COMMANDERS = WRITERS | FINANCE
"""Who may send at least one command."""
SUPERVISORS: frozenset[Role] = frozenset({"supervisor"})


@dataclass(frozen=True, slots=True)
class Actor:
    name: str
    role: Role | Literal["system"]

    def is_among(self, names: Iterable[str]) -> bool:
        return self.name.casefold() in map(str.casefold, names)


SYSTEM = Actor("holdback", "system")
"""The service itself: a timer that fired."""

WHAT_IF = Actor("what-if", "supervisor")
"""Whoever asks for a calculation that is not stored."""

PAYMENT_SYSTEM = Actor("payment system", "intake")

THE_INSURED = Actor("the insured's page", "intake")
"""Whoever holds a link. That page sends one command, which bears on no amount."""

MAILROOM = Actor("the mailroom", "intake")
"""The service, when it takes back a letter that it could not send."""
