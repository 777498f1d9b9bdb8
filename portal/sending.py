"""Reading what the insured typed and chose into a submission."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any, get_args

from starlette.datastructures import FormData

from api.uploads import all_uploaded
from domain.claim.calculation import Calculation
from domain.commands.submissions import MOST_FILES, RecordSubmission
from domain.facts.repairs import Document
from domain.facts.submissions import SubmissionKind
from domain.values.days import long_day, read_day
from domain.values.money import read_money
from domain.values.refusal import Refusal
from intake.amounts import read_amount
from intake.attachments import MOST_DOCUMENT_BYTES, read_attachment
from store.documents import Kind
from store.mail.incoming import Paper

MOST_NOTE_CHARACTERS = 2_000
PAPERS: dict[Kind, str] = {
    "paid_receipts": "Paid receipts",
    "final_invoice": "The final invoice",
    "completion_certificate": "A certificate of completion",
    "contract": "The signed contract",
    "photo": "Photos",
    "other": "Other papers",
}
PAPERS_FOR: dict[SubmissionKind, tuple[Kind, ...]] = {
    "papers": ("paid_receipts", "final_invoice", "completion_certificate", "photo", "other"),
    "repairs_finished": ("paid_receipts", "final_invoice", "completion_certificate", "photo"),
    "contract_signed": ("contract",),
}


@dataclass
class Sending:
    kind: SubmissionKind
    typed: dict[str, str] = field(default_factory=dict)
    errors: dict[str, str] = field(default_factory=dict)
    papers: list[Paper] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    """Why each file was not taken. A bad one must not cost the rest their day."""

    async def read(
        self, form: FormData, now: Calculation, as_our_form: bool
    ) -> RecordSubmission | None:
        self.typed = {name: v.strip() for name, v in form.items() if isinstance(v, str)}
        await self._read_papers(form)
        said: dict[str, Any] = {"kind": self.kind, "on": now.settlement.as_of}
        said["documents"] = sorted({kind for kind, _ in self.papers} & {*get_args(Document)})
        said["note"] = self._taken("note", _note) or None
        if self.kind in ("repairs_finished", "contract_signed"):
            said["done_on"] = self._taken("done_on", lambda text: _day(text, now))
            said |= self._taken("work", lambda text: _work(text, self.kind, now)) or {}
        if self.kind == "repairs_finished":
            if re.fullmatch("[1-9][0-9]{0,8}", seen := self.typed.get("seen", "")):
                said["seen_version"] = int(seen)
            said["spent"] = self._taken("spent", _amount)
            if said["spent"] == 0:
                self.errors["spent"] = "Enter what the work cost, even if you have yet to pay."
            if self.typed.get("code_upgrade_spent"):
                said["code_upgrade_spent"] = self._taken("code_upgrade_spent", _amount)
        if self.kind == "papers" and not (self.papers or self.typed.get("note")):
            self.errors["papers"] = "Choose at least one file, or write us a message."
        said["as_our_form"] = as_our_form and self.kind == "more_time"
        return None if self.errors else RecordSubmission(**said)

    def _taken(self, name: str, read: Callable[[str], Any]) -> Any:
        try:
            return read(self.typed.get(name, ""))
        except ValueError as error:
            self.errors[name] = str(error)
            return None

    async def _read_papers(self, form: FormData) -> None:
        for kind in PAPERS_FOR.get(self.kind, ()):
            for name, content in await all_uploaded(form, kind):
                if why := self._take(kind, name, content):
                    self.left_out.append(f"{name[:100]}: {why}")

    def _take(self, kind: Kind, name: str, content: bytes) -> str | None:
        if len(content) > MOST_DOCUMENT_BYTES:
            return f"it is larger than {MOST_DOCUMENT_BYTES >> 20} MB."
        if len(self.papers) == MOST_FILES:
            return f"only {MOST_FILES} files can be sent at a time."
        try:
            file = read_attachment(name, content)
        except Refusal:
            file = None
        if not (file and file.media_type.startswith(("image/", "application/pdf"))):
            return "it is not a photo or a PDF."
        self.papers.append((kind, file))
        return None


def _note(text: str) -> str:
    if len(text := text.replace("\r\n", "\n").replace("\0", "")) > MOST_NOTE_CHARACTERS:
        raise ValueError(f"Keep your message to {MOST_NOTE_CHARACTERS:,} characters.")
    return text.strip()


def _day(text: str, now: Calculation) -> date:
    try:
        day, lost_on = read_day(text), now.claim.facts.loss.occurred_on
    except ValueError:
        raise ValueError("Choose the date.") from None
    if day > now.settlement.as_of:
        raise ValueError("That date is still to come. Tell us once it has happened.")
    if day < lost_on:
        raise ValueError(f"That date is before your loss on {long_day(lost_on)}.")
    return day


def _amount(text: str) -> Decimal:
    """19.500 is how some people write nineteen thousand five hundred."""
    try:
        if not re.search(r"\.\d{3}", text):
            return read_money(read_amount(text))
    except ValueError:
        pass
    raise ValueError("Enter an amount in dollars, such as 12,500.00.")


def _work(text: str, kind: SubmissionKind, now: Calculation) -> dict[str, str]:
    """A contract that names no structure is for all of them."""
    part, _, structure = text.partition(":")
    if part in ("all", "roof", "rest") and structure in now.claim.facts.policy.structures_by_id:
        return {"part": part, "structure": structure}
    if kind == "contract_signed" and text == "everything":
        return {}
    raise ValueError("Choose what the work is for.")
