"""What became of an import, and the refused rows in a form that can be mended and imported."""

from collections.abc import Callable, Iterator
from itertools import islice

from pydantic import BaseModel

from domain.claim.draft import Occasion
from domain.commands import ClaimFile
from domain.decide import open_claim
from domain.values.money import ZERO, Total, total
from domain.values.refusal import Fault, Refusal
from intake.claim_files import Entry
from intake.claim_lists import ClaimList
from intake.claim_lists.columns import FIELDS, first_heading
from intake.spreadsheets import BYTE_ORDER_MARK, csv_lines

MOST_FAULTS_LISTED = 200
CLAIMS_AT_ONCE = 500


class Report(BaseModel):
    accepted: int = 0
    """Claims that were read and found sound."""
    new: int = 0
    """Of those, how many were put in the inbox. The rest were there already."""
    refused: int = 0
    would_pay: Total | None = None
    """Only when checking: the payments that the new claims would bring."""
    faults: list[Fault] = []
    """The first of them."""
    notes: list[str] = []

    def batches(
        self, claims: ClaimList, on_refused: Callable[[Entry, str], object]
    ) -> Iterator[list[ClaimFile]]:
        """Yields the sound claims. `on_refused` gets each other one, and its part of the report."""
        self.notes, entries, header = claims.notes, iter(claims), claims.refused_header
        while batch := list(islice(entries, CLAIMS_AT_ONCE)):
            for entry in batch:
                if isinstance(entry.claim, Refusal):
                    start = (
                        BYTE_ORDER_MARK + csv_lines([header]) if header and not self.refused else ""
                    )
                    self.refused += 1
                    self.faults += entry.claim.faults[: MOST_FAULTS_LISTED - len(self.faults)]
                    on_refused(entry, start + _to_mend(entry))
            sound = [entry.claim for entry in batch if isinstance(entry.claim, ClaimFile)]
            self.accepted += len(sound)
            yield sound

    def add_up(self, claims: list[ClaimFile], occasion: Occasion) -> None:
        ledgers = (open_claim(claim, occasion).claim.ledger for claim in claims)
        new = (
            p.amount for ledger in ledgers for p in ledger.payments.values() if p.kind != "prior"
        )
        self.would_pay = (self.would_pay or ZERO) + total(new)


def template() -> str:
    """Every column, with no rows: a sample row would be imported by someone."""
    return BYTE_ORDER_MARK + csv_lines(
        [[first_heading(name) for name in FIELDS if name not in ("roof_age", "status")]]
    )


def _to_mend(entry: Entry) -> str:
    if isinstance(entry.original, str):
        return entry.original.replace("\r", " ").replace("\n", " ") + "\n"
    return csv_lines([[str(entry.claim), *entry.original]])
