"""Claim files: one JSON claim, a JSON list of them, or one a line."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any, TextIO

from domain.commands import ClaimFile, parse_claim_file
from domain.parsing import load_json
from domain.refusal import Refusal, refuse


@dataclass(slots=True)
class Entry:
    """One claim of a file, or why it could not be read."""

    place: str
    """Such as "line 12"; empty when the file holds one claim."""
    claim_id: str | None
    claim: ClaimFile | Refusal


def read_claim_files(text: TextIO, one_a_line: bool = False) -> Iterator[Entry]:
    """A bad claim never hides the others. JSON Lines stream, and are known by their content."""
    head, filled = [], list[str]()
    for line in text:
        head.append(line)
        if line.strip():
            filled.append(line.strip())
        if len(filled) == 2:
            break
    if not filled:
        raise refuse("", "the file is empty")
    if len(filled) == 2 and (one_a_line or (filled[0][0], filled[0][-1]) == ("{", "}")):
        yield from _lines(chain(head, text))
        return
    data = load_json("".join(head) + text.read())
    if data == []:
        raise refuse("", "the file holds no claims")
    if isinstance(data, list):
        yield from (_entry(f"entry {number}", each) for number, each in enumerate(data, 1))
    else:
        yield _entry("", data)


def _lines(lines: Iterator[str]) -> Iterator[Entry]:
    for number, line in enumerate(lines, 1):
        if line.strip():
            try:
                yield _entry(f"line {number}", load_json(line.rstrip()))
            except Refusal as refusal:
                yield Entry(f"line {number}", None, refusal)


def _entry(place: str, data: Any) -> Entry:
    if isinstance(data, dict) and "claim" in data and "expect" in data:
        data = data["claim"]  # a worked case, as in tests/cases
    claim_id = data.get("claim_id") if isinstance(data, dict) else None
    try:
        claim = parse_claim_file(data)
    except Refusal as refusal:
        return Entry(place, claim_id[:64] if isinstance(claim_id, str) else None, refusal)
    return Entry(place, claim.claim_id, claim)
