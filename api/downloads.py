"""Answers that a browser saves, and never shows or runs."""

import re
from urllib.parse import quote

from fastapi import Response

from intake.attachments import Attachment

CSV = "text/csv; charset=utf-8"


def attachment(name: str) -> dict[str, str]:
    """RFC 6266: a plain name for old clients, and the real one encoded."""
    plain, encoded = re.sub(r"[^A-Za-z0-9._ -]", "_", name), quote(name, safe="")
    return {
        "Content-Disposition": f"attachment; filename=\"{plain}\"; filename*=UTF-8''{encoded}",
        "X-Content-Type-Options": "nosniff",
        "Content-Security-Policy": "default-src 'none'; sandbox",
    }


def download(file: Attachment) -> Response:
    return Response(file.content, media_type=file.media_type, headers=attachment(file.name))


def csv_file(name: str, text: str) -> Response:
    return Response(text, media_type=CSV, headers=attachment(name))
