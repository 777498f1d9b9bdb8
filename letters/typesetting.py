"""Setting a letter as a PDF. Its text reaches Typst as data, and never as markup."""

import io
import json
import re
from dataclasses import asdict
from functools import cache
from pathlib import Path
from typing import Any

import segno
import typst
from anyascii import anyascii

from domain.values.workings import listed
from letters.markup import one_line
from letters.stationery import STANDARD, Stationery, WordingError
from letters.writing import Written

_LAYOUT = (Path(__file__).parent / "letter.typ").read_bytes()
_NO_FONT = "could not be displayed"
_AS_IT_IS = re.compile("(?!)")
_OTHER_SCRIPTS = re.compile("[^\x00-\u04ff\u1e00-\u1eff\u2010-\u2027\u2212]")
_ALL_BUT_ASCII = re.compile("[^\x00-\x7f]")


def typeset(stationery: Stationery, written: Written, is_draft: bool = False) -> bytes:
    """As PDF/A, which refuses a missing glyph. Such text is then spelled in Latin letters."""
    content = _content(stationery, written) | {"is_draft": is_draft}
    for lacking in (_AS_IT_IS, _OTHER_SCRIPTS, _ALL_BUT_ASCII):
        compiler = typst.Compiler(
            _LAYOUT,
            root=stationery.folder or STANDARD,
            font_paths=_fonts(stationery.folder),
            sys_inputs={"letter": json.dumps(_spelled(content, lacking))},
        )
        try:
            pdf = compiler.compile(pdf_standards=["a-2b"])
        except typst.TypstError as error:
            if _NO_FONT not in (fault := error.message):
                break
        else:
            assert isinstance(pdf, bytes)
            return pdf
    raise WordingError(f"the letter cannot be set: {fault}")


def _content(stationery: Stationery, written: Written) -> dict[str, Any]:
    insurer, to, day = stationery.insurer, written.letter.to, written.letter.issued_on
    names = to.names if len(to.names) < 3 else [listed(to.names)]
    link = written.link and written.invitation
    return {
        "subject": written.subject,
        "day": {"year": day.year, "month": day.month, "day": day.day},
        "insurer": one_line(insurer.name or "Claims department"),
        "contact": [*map(one_line, filter(None, [*insurer.address_lines, insurer.phone]))],
        "logo": stationery.picture("logo"),
        "letterhead": stationery.picture("letterhead"),
        "to": [*map(one_line, [*names, *to.lines[len(to.names) :]])],
        "references": written.references,
        "body": asdict(written.body),
        "notice": written.notice and asdict(written.notice),
        "invitation": link and asdict(link),
        "url": written.link and written.link.url,
        "qr": written.link and _qr_code(written.link.url),
    }


def _qr_code(url: str) -> str:
    svg = io.BytesIO()
    segno.make_qr(url, error="m").save(svg, kind="svg", border=0)
    return svg.getvalue().decode()


def _spelled(value: Any, lacking: re.Pattern[str]) -> Any:
    match value:
        case str():
            return lacking.sub(lambda found: anyascii(found[0]), value)
        case dict():
            return {name: _spelled(each, lacking) for name, each in value.items()}
        case list() | tuple():
            return [_spelled(each, lacking) for each in value]
    return value


@cache
def _fonts(folder: Path | None) -> typst.Fonts:
    """Typst's own cover Latin, Greek and Cyrillic. The machine's and the carrier's add to them."""
    return typst.Fonts(font_paths=[folder / "fonts"] if folder else [])
