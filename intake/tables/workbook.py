"""Rows of an XLSX workbook, with each cell as the sheet shows it."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime
from decimal import ROUND_HALF_UP, Decimal
from typing import Any, BinaryIO

from domain.values.money import CENT
from domain.values.refusal import Refusal, refuse

MOST_UNPACKED_BYTES = 256 * 1024 * 1024
MOST_COLUMNS = 1_000

Cell = str | Decimal | date

_UNCOMPUTED = re.compile(rb"</f>\s*(<v\s*/>|<v></v>|</c>)")


class Workbook:
    def __init__(self, file: BinaryIO) -> None:
        from openpyxl import load_workbook  # slow to import, and most files are text

        with _reading():
            self._formulas = _has_uncomputed_formulas(file) and load_workbook(file, read_only=True)
            self._values = load_workbook(file, read_only=True, data_only=True)
        self.sheets = [s.title for s in self._values.worksheets if s.sheet_state == "visible"]

    def rows(self, name: str) -> Iterator[list[Cell]]:
        with _reading():
            written = _cells(self._formulas[name]) if self._formulas else None
            for row in _cells(self._values[name]):
                cells = [_shown(cell) for cell in row[:MOST_COLUMNS]]
                if written:  # a formula with no saved result must not pass for an empty cell
                    for place, cell in enumerate(next(written)[:MOST_COLUMNS]):
                        if (
                            cell.data_type == "f"
                            and row[place].value is None
                            and row[place].data_type != "str"
                        ):
                            cells[place] = f"{cell.value} (never calculated)"
                yield cells


def _cells(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs write a wrong size, which would hide rows
    yield from sheet.iter_rows()


@contextmanager
def _reading() -> Iterator[None]:
    warnings.filterwarnings("ignore", module="openpyxl")
    try:
        yield
    except Refusal:
        raise
    except Exception as error:  # a damaged archive fails in the zip, XML or sheet reader, any way
        raise refuse("", "the workbook cannot be read; save it again as XLSX or CSV") from error


def _has_uncomputed_formulas(file: BinaryIO) -> bool:
    archive = zipfile.ZipFile(file)
    if sum(each.file_size for each in archive.infolist()) > MOST_UNPACKED_BYTES:
        raise refuse("", f"a workbook can be at most {MOST_UNPACKED_BYTES >> 20} MiB unpacked")
    for name in archive.namelist():
        if name.startswith("xl/worksheets/"):
            with archive.open(name) as part:
                tail = b""
                while chunk := part.read(1 << 20):
                    if _UNCOMPUTED.search(tail + chunk):
                        return True
                    tail = chunk[-32:]
    return False


def _shown(cell: Any) -> Cell:
    value = cell.value
    if isinstance(value, datetime):
        return value.date()
    if isinstance(value, bool) or not isinstance(value, int | float):
        return value if isinstance(value, date) else "" if value is None else str(value)
    number, style = Decimal(f"{value:.15g}"), cell.number_format or ""
    if "%" in style:
        return f"{(number * 100).normalize():f}%"
    if re.fullmatch("00+", style) and number == int(number):
        return str(int(number)).zfill(len(style))
    return number.quantize(CENT, ROUND_HALF_UP) if re.search(r"\.00(?!0)", style) else number
