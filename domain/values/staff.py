"""The people and programs that a claim or a follow-up can be given to."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from domain.values.actors import WRITERS, Role
from domain.values.refusal import refuse, suggest

NOBODY = "nobody"
"""In a filter, the owner of the claims that have none."""


def name_key(name: str) -> str:
    return " ".join(name.casefold().split())


def spelling_among(known: Sequence[str], name: str) -> str:
    alike = (each for each in known if name_key(each) == name_key(name))
    return name if name in known else next(alike, name)


@dataclass(frozen=True, slots=True)
class Member:
    name: str
    roles: frozenset[Role]
    """Of the person and of each token with their name. None are left once their access ends."""

    @property
    def handles_claims(self) -> bool:
        return not WRITERS.isdisjoint(self.roles)


@dataclass(frozen=True, slots=True)
class Staff:
    members: Mapping[str, Member]
    """By name, without case."""

    @property
    def handlers(self) -> list[str]:
        names = (each.name for each in self.members.values() if each.handles_claims)
        return sorted(names, key=str.casefold)

    def spelling(self, name: str) -> str:
        known = self.members.get(name_key(name))
        return known.name if known else name

    def require_handler(self, field: str, name: str) -> str:
        """Returns the name in its one spelling."""
        known = self.members.get(name_key(name))
        if known is None or name.casefold() == NOBODY:
            message = f"no person or token is named {name!r}; {suggest(name, self.handlers)}"
            raise refuse(field, message)
        if not known.roles:
            raise refuse(field, f"{known.name!r} no longer has access; choose someone else")
        if not known.handles_claims:
            role = " and ".join(sorted(known.roles))
            raise refuse(field, f"{known.name!r} has the role {role}, and cannot work on claims")
        return known.name
