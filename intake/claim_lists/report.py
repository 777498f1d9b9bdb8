"""What became of an import, and the refused rows in a form that can be mended and imported."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from pydantic import BaseModel, PrivateAttr

from domain.claim.context import Context
from domain.claim.doubts import doubts_of
from domain.claim.doubts.duplicates import Likeness, Met, likeness_of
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
    doubted: int = 0
    """Only when checking: the new claims that would have a doubt."""
    doubts: list[str] = []
    """The first of them."""
    _met: Met = PrivateAttr(default_factory=Met)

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

    def add_up(
        self, claims: list[ClaimFile], occasion: Occasion, stored: Iterable[Likeness] = ()
    ) -> None:
        """`stored` are claims that the service has, and that these may repeat."""
        self.would_pay = self.would_pay or ZERO
        for each in stored:
            self._met.add(each)
        for file in claims:
            twins = self._met.twins_of(Likeness.of_new(file.claim_id, file.policy, file.loss))
            outcome = open_claim(file, occasion, Context(twins=twins))
            if (likeness := likeness_of(outcome.claim)).stands:
                self._met.add(likeness)
            payments = outcome.claim.ledger.payments.values()
            self.would_pay += total(each.amount for each in payments if each.kind != "prior")
            if doubts := doubts_of(outcome.calculation):
                self.doubted += 1
                self.doubts += [f"{file.claim_id}: {each.text}" for each in doubts]
                del self.doubts[MOST_FAULTS_LISTED:]


def template() -> str:
    """Every column, with no rows: a sample row would be imported by someone."""
    return BYTE_ORDER_MARK + csv_lines(
        [[first_heading(name) for name in FIELDS if name not in ("roof_age", "status")]]
    )


def _to_mend(entry: Entry) -> str:
    if isinstance(entry.original, str):
        return entry.original.replace("\r", " ").replace("\n", " ") + "\n"
    return csv_lines([[str(entry.claim), *entry.original]])
