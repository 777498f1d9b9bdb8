"""Forms and uploaded files, read within a limit."""

from collections.abc import AsyncGenerator
from urllib.parse import parse_qsl

from fastapi import HTTPException, Request
from starlette.datastructures import FormData, UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

from api.inputs import read_body

MOST_FILES = 200
MOST_FIELDS = 200_000  # an estimate at its limit


def _is_multipart(request: Request) -> bool:
    return request.headers.get("content-type", "").startswith("multipart/")


async def read_form(request: Request, most_bytes: int) -> FormData:
    body = await read_body(request, most_bytes)

    async def whole() -> AsyncGenerator[bytes, None]:
        yield body

    try:
        if _is_multipart(request):
            parser = MultiPartParser(
                request.headers, whole(), max_files=MOST_FILES, max_fields=MOST_FIELDS
            )
            parser.spool_max_size = most_bytes
            return await parser.parse()
        return FormData(list(parse_qsl(body.decode(), True, max_num_fields=MOST_FIELDS)))
    except (MultiPartException, ValueError):
        raise HTTPException(422, "The form could not be read.") from None


async def uploaded(form: FormData, name: str = "file") -> tuple[str, bytes]:
    """The file's name and content; both are empty if none was chosen."""
    file = form.get(name)
    return (file.filename or "", await file.read()) if isinstance(file, UploadFile) else ("", b"")


async def all_uploaded(form: FormData, name: str) -> list[tuple[str, bytes]]:
    chosen = (each for each in form.getlist(name) if isinstance(each, UploadFile) and each.filename)
    return [(each.filename or "", await each.read()) for each in chosen]


async def read_files(request: Request, most_bytes: int) -> tuple[bytes, bytes]:
    """A file and its mapping from a form, or else the body itself."""
    if not _is_multipart(request):
        return await read_body(request, most_bytes), b""
    form = await read_form(request, most_bytes)
    typed = form.get("mapping")
    mapping = typed.encode() if isinstance(typed, str) else (await uploaded(form, "mapping"))[1]
    return (await uploaded(form))[1], mapping
