"""Opening a file as text, whatever encoding the office saved it in."""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO, TextIO

from domain.values.refusal import refuse

_CHUNK_BYTES = 1 << 16
_MARKS = (  # UTF-32's mark begins with UTF-16's, so it goes first
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_BY_NULS = {
    (0, 1, 1, 1): "utf-32-le",
    (1, 1, 1, 0): "utf-32-be",
    (0, 1, 0, 1): "utf-16-le",
    (1, 0, 1, 0): "utf-16-be",
}

CODE_PAGES = ("cp1252", "cp1250", "cp1251", "mac_roman", "cp850")
"""Nothing in a file says which of these it is in. The likeliest wins a tie."""

_UNLIKELY = re.compile(
    r"[^\W\d_][^\w\x00-\x7f\u2019\u2013\u2014\xa0\xb4\xb7][^\W\d_]"  # a symbol inside a word
    r"|[a-z][\xc0-\xde\u0160\u017d\u0152\u0178]|[a-z][\xb3\xb9][a-z]"  # a capital in one
    r"|[A-Za-z][\u0400-\u04ff]|[\u0400-\u04ff][A-Za-z]"  # two alphabets in one
    r"|[\xc0-\u024f]{4}|\ufffd"
)


def encoding_of(file: BinaryIO, given: str | None = None) -> str:
    """Checks the whole file, so that a bad byte near the end never stops a run halfway."""
    file.seek(0)
    head = file.read(4)
    stated = next((name for mark, name in _MARKS if head.startswith(mark)), given)
    stated = stated or _BY_NULS.get(tuple(int(byte == 0) for byte in head))  # type: ignore[arg-type]
    if _decodes(file, stated or "utf-8"):
        return stated or "utf-8"
    if stated:
        raise refuse("", f"the file is not valid {stated}; save it again as UTF-8")
    sample = _foreign_sample(file)
    if re.search(rb"\xc3[\xa0-\xbf]|\xe2\x80[\x93-\x9d]", sample):
        raise refuse("", "the file mixes UTF-8 with another encoding; save it again as UTF-8")
    for page in sorted(
        CODE_PAGES, key=lambda p: len(_UNLIKELY.findall(sample.decode(p, "replace")))
    ):
        if _decodes(file, page):
            return page
    raise refuse("", "the file's encoding cannot be read; save it as UTF-8")


@contextmanager
def text_of(file: BinaryIO, encoding: str | None = None) -> Iterator[TextIO]:
    """From its start. The file stays open, to be read again."""
    encoding = encoding or encoding_of(file)
    file.seek(0)
    text = io.TextIOWrapper(file, encoding, newline="")
    try:
        yield text
    finally:
        if not file.closed:
            text.detach()


def _decodes(file: BinaryIO, encoding: str) -> bool:
    file.seek(0)
    try:
        "".encode(encoding)
        decoder = codecs.getincrementaldecoder(encoding)()
        while chunk := file.read(_CHUNK_BYTES):
            decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeError:
        return False
    except (LookupError, ValueError):
        raise refuse("encoding", "is not known; give a name such as cp1252") from None
    return True


def _foreign_sample(file: BinaryIO) -> bytes:
    file.seek(0)
    sample = b""
    while len(sample) < _CHUNK_BYTES and (chunk := file.read(_CHUNK_BYTES)):
        sample += b" ".join(word for word in chunk.split() if not word.isascii()) + b" "
    return sample
