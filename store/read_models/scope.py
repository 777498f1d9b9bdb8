"""The four filters that every list and report shares."""

from domain.facts.loss import Peril
from domain.values.days import State
from domain.values.record import Label, Record
from domain.values.staff import NOBODY
from store.paging import Select


class Scope(Record):
    owner: Label | None = None
    """A person's or a token's name, or `nobody`."""
    state: State | None = None
    peril: Peril | None = None
    catastrophe: Label | None = None

    @property
    def cell(self) -> tuple[str, ...]:
        """Its place in the table of totals."""
        given = (self.owner, self.state, self.peril, self.catastrophe)
        cell = ["" if each is None else f"={each}" for each in given]
        return ("=" if self.owner == NOBODY else cell[0], *cell[1:])

    def narrow(self, select: Select) -> Select:
        """The source must have these columns of `claims`."""
        if self.owner == NOBODY:
            select.conditions.append("owner IS NULL")
        else:
            select.where("owner = {}", self.owner)
        for name in ("state", "peril", "catastrophe"):
            select.where(f"{name} = {{}}", getattr(self, name))
        return select


EVERYTHING = Scope()


def with_claims(table: str) -> str:
    """SQL for a table's rows, each with its claim's insured and the columns of a `Scope`."""
    columns = "claim_id, insured, owner, state, peril, catastrophe"
    return f"{table} LEFT JOIN (SELECT {columns} FROM claims) scoped USING (claim_id)"
