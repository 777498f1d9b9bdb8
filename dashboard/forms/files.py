"""What an upload asks beside the file, for the rare one that cannot speak for itself."""

import base64
import secrets

from starlette.datastructures import FormData

from api.importing import MOST_UPLOAD_BYTES
from api.uploads import uploaded
from dashboard.forms.fields import Field
from domain.values.parsing import parse
from domain.values.refusal import refuse
from intake.tables.options import ReadingOptions
from store.database import Database
from store.log import requests

SIZE = f"up to {MOST_UPLOAD_BYTES >> 20} MB"
DECIMAL = Field(
    "decimal",
    "Decimal mark",
    "select",
    options=[("", "Work it out"), ("point", "Point: 1,250.00"), ("comma", "Comma: 1.250,00")],
)
DATES = Field(
    "dates",
    "Dates",
    "select",
    options=[("", "Work it out"), ("mdy", "Month first"), ("dmy", "Day first")],
)
SHEET = Field("sheet", "Sheet", hint="If a workbook has several.", optional=True)


async def chosen(form: FormData) -> tuple[bytes, ReadingOptions]:
    if not (data := (await uploaded(form))[1]):
        raise refuse("file", "choose a file that is not empty")
    return data, parse(
        ReadingOptions, {name: form.get(name) or None for name in ("decimal", "dates", "sheet")}
    )


async def keep(db: Database, data: bytes, mapping: bytes, options: ReadingOptions) -> str:
    """Holds an upload between its preview and its confirmation, and returns its ticket."""
    parts = [
        base64.b64encode(data).decode(),
        base64.b64encode(mapping).decode(),
        options.model_dump_json(),
    ]
    ticket = secrets.token_hex(16)
    await requests.store_parcel(db, ticket, " ".join(parts))
    return ticket


async def kept(db: Database, ticket: str) -> tuple[bytes, bytes, ReadingOptions]:
    data, mapping, options = (await requests.fetch_parcel(db, ticket[:32].replace("\0", ""))).split(
        " ", 2
    )
    return (
        base64.b64decode(data),
        base64.b64decode(mapping),
        ReadingOptions.model_validate_json(options),
    )
