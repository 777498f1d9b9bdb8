"""Finding a claim however its number or its name is typed."""

import re
import unicodedata
from collections.abc import Iterable

from anyascii import anyascii

from domain.payments.payment import claim_of
from store.database import Database
from store.paging import Select

TELLING_LETTERS = 5
_WORD = re.compile(r"[^\W_]+")
_LETTERS_OR_DIGITS = re.compile(r"[^\W\d_]+|\d+")


def _bare(text: str) -> str:
    """Without case or accents. Đ, Ø and Ł are letters of their own, which Unicode cannot strip."""
    if text.isascii():
        return text.lower()
    split = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    latin = (anyascii(c) if unicodedata.name(c, "").startswith("LATIN") else c for c in split)
    return "".join(latin).replace("\N{MODIFIER LETTER APOSTROPHE}", "'").casefold()


def words_of(names: Iterable[str], numbers: Iterable[str]) -> list[str]:
    """Each word by itself, and run together as well: "obrien", "delacruz", "txh1001"."""
    found = set[str]()
    for name in map(_bare, names):
        words = _WORD.findall(name)
        found.update(words, ("".join(words[n : n + 3]) for n in range(len(words))))
    for number in map(_bare, numbers):
        parts = _LETTERS_OR_DIGITS.findall(number)
        found.update(_WORD.findall(number), parts, ["".join(parts)], (p.lstrip("0") for p in parts))
    return sorted({word[:100] for word in found if word})


def narrow(select: Select, typed: str) -> None:
    """Each piece of what was typed must begin a word: run together, or else part by part."""
    pieces = [words for piece in _bare(typed).split() if (words := _WORD.findall(piece))]
    # A short word, such as the letters that every claim id begins with, would have the index
    # gather every claim. So long words find the rows, and the function then checks them all.
    long = min(TELLING_LETTERS, max((len(w) for words in pieces for w in words), default=0))
    select.where("words @@ {}::text::tsquery", _query(pieces, long))
    select.where("ts_match_vq(words, {}::text::tsquery)", _query(pieces, 0))


def _query(pieces: list[list[str]], shortest: int) -> str:
    asked = []
    for words in pieces:
        if parts := [f"'{word[:100]}':*" for word in words if len(word) >= shortest]:
            asked.append(f"('{''.join(words)[:100]}':* | {' & '.join(parts)})")
    return " & ".join(asked)


async def claim_numbered(db: Database, typed: str) -> str | None:
    """The one claim that has this number, or a payment with this id."""
    typed = typed.strip()
    numbers = [typed, claim_of(typed.upper()) or typed]
    joined = "".join(_WORD.findall(_bare(typed)))[:100]
    rows = await db.fetch(
        "SELECT claim_id FROM claims WHERE lower(claim_id) = ANY($1) UNION"
        " SELECT claim_id FROM claims WHERE words @@ $2::text::tsquery"
        " AND translate(lower(claim_id), '._-', '') = $3",
        [each.lower() for each in numbers],
        f"'{joined}'" if joined else "",
        joined,
    )
    found = [claim_id for (claim_id,) in rows]
    return typed if typed in found else found[0] if len(found) == 1 else None
