"""Claim files in JSON: one claim, a list of them, or one a line. All three stream."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, starmap
from typing import Any, BinaryIO, TextIO

from domain.commands import ClaimFile, parse_claim_file
from domain.values.parsing import load_json
from domain.values.refusal import Refusal, refuse
from intake.text import encoding_of, text_of

MOST_CLAIM_CHARACTERS = 32 * 1024 * 1024

_BETWEEN = re.compile(r"[\s,\x1a]*")
_EDGES = json.JSONDecoder(parse_int=len, parse_float=len)  # only finds where a value ends


@dataclass(slots=True)
class Entry:
    """One claim of a file, or why it could not be read."""

    place: str
    """Such as "line 12"; empty when the file holds one claim."""
    claim_id: str | None
    claim: ClaimFile | Refusal
    original: str | Sequence[object]
    """Its JSON or its cells, for a report that can be mended."""


def is_json(file: BinaryIO) -> bool:
    file.seek(0)
    head = file.read(4096).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    return bool(re.match(rb"\{|\[\s*([{\]]|$)", head))


def read_claim_files(file: BinaryIO, encoding: str | None = None) -> Iterator[Entry]:
    """A bad claim never hides the others."""
    return starmap(read_piece, pieces_of(file, encoding))


def read_piece(place: str, text: str) -> Entry:
    data: Any = None
    claim: ClaimFile | Refusal
    try:
        data = load_json(text)
        if isinstance(data, dict) and "claim" in data and "expect" in data:
            data = data["claim"]  # a worked case, as in tests/cases
        claim = parse_claim_file(data)
    except Refusal as refusal:
        claim = refusal
    claim_id = data.get("claim_id") if isinstance(data, dict) else None
    return Entry(place, None if claim_id is None else str(claim_id)[:64], claim, text)


def count_claims(file: BinaryIO, most: int) -> int:
    if (count := sum(1 for _ in islice(pieces_of(file), most + 1))) > most:
        raise refuse("", f"the file can have at most {most:,} claims; split it")
    return count


def pieces_of(file: BinaryIO, encoding: str | None = None) -> Iterator[tuple[str, str]]:
    """Each claim's place and its JSON, not yet parsed."""
    with text_of(file, encoding_of(file, encoding)) as text:
        head = text.read(1 << 16).lstrip()
        if not head:
            raise refuse("", "the file is empty")
        text.seek(0)
        if head.startswith("["):
            yield from _elements(text)
        elif _one_a_line(text):
            numbered = ((f"line {number}", line.strip()) for number, line in enumerate(text, 1))
            yield from (each for each in numbered if each[1].strip("\x1a"))
        else:
            yield "", text.read().rstrip("\x1a")


def _one_a_line(text: TextIO) -> bool:
    """If one of the first lines is a whole claim. Another of them may be the broken one."""
    lines = list(islice(filter(str.strip, text), 3))
    text.seek(0)
    whole = (re.fullmatch(r'\{.*"(claim_id|policy)".*\}', line.strip()) for line in lines)
    return len(lines) > 1 and any(whole)


def _elements(text: TextIO) -> Iterator[tuple[str, str]]:
    buffer, at, number = text.read(1 << 16).lstrip()[1:], 0, 1
    while True:
        at = _BETWEEN.match(buffer, at).end()  # type: ignore[union-attr]
        if buffer[at : at + 1] == "]":
            if number == 1 or (buffer[at + 1 :] + text.read(100)).strip():
                raise refuse("", "the file must hold one list, with claims in it")
            return
        try:
            end = _EDGES.raw_decode(buffer, at)[1]
        except (ValueError, RecursionError):
            more = text.read(max(1 << 16, len(buffer) - at))
            if not more or len(buffer) - at > MOST_CLAIM_CHARACTERS:
                raise refuse(
                    f"entry {number}", "not valid JSON, so the rest cannot be read"
                ) from None
            buffer, at = buffer[at:] + more, 0
            continue
        yield f"entry {number}", buffer[at:end]
        at, number = end, number + 1
