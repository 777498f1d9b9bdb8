"""What an upload asks beside the file, for the rare one that cannot speak for itself."""

from starlette.datastructures import FormData

from api.dashboard.forms.fields import Field
from api.importing import MOST_UPLOAD_BYTES
from api.uploads import uploaded
from domain.parsing import parse
from domain.refusal import refuse
from intake.tables.options import ReadingOptions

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
