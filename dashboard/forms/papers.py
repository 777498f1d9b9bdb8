"""Documents that are sent with a command's form, and wait with it until it is confirmed."""

from starlette.datastructures import FormData

from api.uploads import all_uploaded
from dashboard.forms.files import Named, keep, kept
from dashboard.forms.filled import Filled
from dashboard.words import sentence, title
from domain.values.refusal import Refusal, refuse
from intake.attachments import Attachment, read_attachment
from store.database import Database

Paper = tuple[str, Attachment]
"""Its kind, which is the name of the field that it was chosen in."""


class _Held(Named):
    kind: str = ""


async def hold(db: Database, filled: Filled, form: FormData) -> list[Paper]:
    """Those just chosen and those that waited. A bad one leaves an error in the form."""
    papers: dict[str, Paper] = {}
    for ticket in map(str, form.getlist("held")):
        try:
            content, _, about = await kept(db, ticket, _Held)
        except Refusal:
            raise refuse("", "a file waited more than a day; attach it again", "conflict") from None
        papers[ticket] = about.kind, read_attachment(about.name, content)
    for kind in (
        f.name for section in filled.sections for f in section.fields if f.kind == "files"
    ):
        for name, content in await all_uploaded(form, kind):
            try:
                file = read_attachment(name, content)
            except Refusal as refusal:
                filled.errors[kind].append(f"{name}: {sentence(refusal.faults[0].message)}")
                continue
            if (kind, file) not in papers.values():
                papers[await keep(db, content, b"", _Held(name=file.name, kind=kind))] = kind, file
    filled.held = {
        ticket: f"{file.name} ({title(kind).lower()})" for ticket, (kind, file) in papers.items()
    }
    return list(papers.values())
