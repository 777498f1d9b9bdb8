"""A claim's documents: what kind of file one really is."""

import io
import re
from dataclasses import dataclass

from domain.values.refusal import refuse
from intake.formats import Format, format_of

MOST_DOCUMENT_BYTES = 15 * 1024 * 1024

KINDS_TAKEN = "a PDF, a picture, a video, a Word or Excel file, an email or plain text"
_SIGNATURES = {  # no SVG, which can hold a script
    rb"%PDF-": ("application/pdf", "pdf"),
    rb"\x89PNG\r\n\x1a\n": ("image/png", "png"),
    rb"\xff\xd8\xff": ("image/jpeg", "jpg", "jpeg"),
    rb"GIF8[79]a": ("image/gif", "gif"),
    rb"RIFF....WEBP": ("image/webp", "webp"),
    rb"II\*\x00|MM\x00\*": ("image/tiff", "tif", "tiff"),
    rb"....ftyp(heic|heix|mif1)": ("image/heic", "heic"),
    rb"....ftyp(isom|iso2|mp4[12]|avc1)": ("video/mp4", "mp4"),
    rb"....ftypqt  ": ("video/quicktime", "mov"),
    rb"....ftypM4A ": ("audio/mp4", "m4a"),
}
_OFFICE = "application/vnd.openxmlformats-officedocument"
_ZIP, _COMPOUND = rb"PK\x03\x04", rb"\xd0\xcf\x11\xe0"
_TEXT = rb"\xff\xfe|[^\x00-\x08]+\Z"
_BY_ENDING = {  # these share their signatures, so the name must say which it is
    "docx": (_ZIP, f"{_OFFICE}.wordprocessingml.document"),
    "xlsx": (_ZIP, f"{_OFFICE}.spreadsheetml.sheet"),
    "esx": (_ZIP, "application/zip"),
    "doc": (_COMPOUND, "application/msword"),
    "xls": (_COMPOUND, "application/vnd.ms-excel"),
    "msg": (_COMPOUND, "application/vnd.ms-outlook"),
    "eml": (_TEXT, "message/rfc822"),
    "txt": (_TEXT, "text/plain"),
    "csv": (_TEXT, "text/csv"),
}
_ESTIMATES: dict[Format, tuple[str, ...]] = {
    "pdf": ("application/pdf", "pdf"),
    "xml": ("application/xml", "xml"),
    "xlsx": ("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx"),
    "xls": ("application/vnd.ms-excel", "xls"),
    "html": ("application/vnd.ms-excel", "xls"),  # never as a page, which can hold a script
    "text": ("text/csv", "csv", "tsv", "txt"),
}


@dataclass(frozen=True, slots=True)
class Attachment:
    name: str
    media_type: str
    content: bytes


def read_attachment(name: str, content: bytes) -> Attachment:
    """Its content decides its type and its name's ending, whatever the sender called it."""
    if len(content) > MOST_DOCUMENT_BYTES:
        raise refuse("file", f"a document can be at most {MOST_DOCUMENT_BYTES // 1024**2} MiB")
    for signature, (media_type, *endings) in _SIGNATURES.items():
        if re.match(signature, content, re.DOTALL):
            return Attachment(_named(name, endings), media_type, content)
    for ending, (signature, media_type) in _BY_ENDING.items():
        if name.lower().endswith(f".{ending}") and re.match(signature, content):
            return Attachment(_named(name, [ending]), media_type, content)
    raise refuse("file", f"attach {KINDS_TAKEN}")


def estimate_file(name: str, content: bytes) -> Attachment:
    """For a file that was read as an estimate."""
    media_type, *endings = _ESTIMATES[format_of(io.BytesIO(content))]
    return Attachment(_named(name or "estimate", endings), media_type, content)


def _named(name: str, endings: list[str]) -> str:
    base = "".join(filter(str.isprintable, re.split(r"[/\\]", name)[-1]))[:150].strip()
    known = base.rpartition(".")[2].lower() in endings
    return base if known else f"{base or 'document'}.{endings[0]}"
