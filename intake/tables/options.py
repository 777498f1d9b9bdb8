"""What a file cannot always say about itself."""

from typing import Literal

from domain.values.record import Label, Record


class ReadingOptions(Record):
    encoding: Label | None = None
    """Such as cp1252. By default it is worked out."""
    sheet: Label | None = None
    """The sheet of a workbook that has several with data."""
    decimal: Literal["point", "comma"] | None = None
    """The mark before the cents. By default it is worked out."""
    dates: Literal["mdy", "dmy"] | None = None
    """The order in 01/02/2026. By default month first, as in the US."""
