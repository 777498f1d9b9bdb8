"""Opening a file as text, whatever encoding the office saved it in."""

import codecs
import io
from typing import BinaryIO, TextIO

from domain.refusal import refuse

_CHUNK_BYTES = 1 << 16
_MARKS = (  # UTF-32's mark begins with UTF-16's, so it goes first
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def as_text(file: BinaryIO) -> TextIO:
    """Checks the whole file first, so that a bad byte near the end never stops a run halfway."""
    for encoding in _candidates(file):
        if _decodes(file, encoding):
            file.seek(0)
            return io.TextIOWrapper(file, encoding, newline="")
    raise refuse("", "the file's encoding cannot be read; save it as UTF-8")


def _candidates(file: BinaryIO) -> list[str]:
    file.seek(0)
    head = file.read(4096)
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return [encoding]
    if head[1::2].count(0) > len(head) / 4:
        return ["utf-16-le"]
    if head[::2].count(0) > len(head) / 4:
        return ["utf-16-be"]
    return ["utf-8", "cp1252"]


def _decodes(file: BinaryIO, encoding: str) -> bool:
    file.seek(0)
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        while chunk := file.read(_CHUNK_BYTES):
            decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True
