"""Reading requests with the domain's own parser, so that every door gives the same errors.

FastAPI would read amounts through floats. These helpers read the input, and describe it to OpenAPI.
"""

from typing import Annotated, Any, TypeVar

import structlog
from fastapi import Depends, Header, HTTPException, Path, Request
from pydantic import BaseModel

from domain.values.parsing import load_json, parse
from domain.values.record import read_claim_id
from domain.values.refusal import refuse
from intake.quoting import unquoted
from store.log.event_log import no_such_claim
from store.team.spelling import Wanted, as_spelled

M = TypeVar("M", bound=BaseModel)

MOST_BODY_BYTES = 16 * 1024 * 1024
MOST_KEY_CHARACTERS = 255


async def read_body(request: Request, most_bytes: int = MOST_BODY_BYTES) -> bytes:
    too_large = HTTPException(413, f"The body can be at most {most_bytes // 1024**2} MiB.")
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and int(declared) > most_bytes:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > most_bytes:
            raise too_large
    return bytes(body)


async def read_json(request: Request) -> Any:
    return load_json(await read_body(request))


def read_query(request: Request, shape: type[M]) -> M:
    """An unknown parameter is refused: a misspelt filter must not look like an answer."""
    return parse(shape, {name: value for name, value in request.query_params.items() if value})


async def read_filters(request: Request, shape: type[Wanted]) -> Wanted:
    return await as_spelled(request.app.state.service.pool, read_query(request, shape))


def takes(
    body: str | None = None,
    query: type[BaseModel] | None = None,
    also: str | None = None,
    required: bool = True,
) -> dict[str, Any]:
    """For `openapi_extra`. `body` names a schema that `api.openapi` publishes."""
    extra: dict[str, Any] = {}
    if body or also:
        schema = {"$ref": f"#/components/schemas/{body}"}
        content = {"application/json": {"schema": schema}} if body else {}
        content |= {also: {"schema": {"type": "string", "format": "binary"}}} if also else {}
        extra["requestBody"] = {"required": required, "content": content}
    if query:
        extra["parameters"] = [
            {
                "name": name,
                "in": "query",
                "required": query.model_fields[name].is_required(),
                "description": schema.pop("description", ""),
                "schema": _without_null(schema),
            }
            for name, schema in query.model_json_schema()["properties"].items()
        ]
    return extra


def _without_null(schema: dict[str, Any]) -> dict[str, Any]:
    options = [each for each in schema.get("anyOf", ()) if each.get("type") != "null"]
    return options[0] if len(options) == 1 else schema


async def _claim_id(claim_id: Annotated[str, Path()]) -> str:
    try:
        structlog.contextvars.bind_contextvars(claim_id=read_claim_id(claim_id))
    except ValueError:
        raise no_such_claim(claim_id[:64]) from None
    return claim_id


async def _idempotency_key(
    key: Annotated[
        str | None,
        Header(alias="Idempotency-Key", description="Repeating it returns the first answer."),
    ] = None,
) -> str | None:
    if key is not None and not (
        0 < len(unquoted(key)) <= MOST_KEY_CHARACTERS and key.isprintable()
    ):
        raise refuse("Idempotency-Key", f"give 1 to {MOST_KEY_CHARACTERS} printable characters")
    return key


ClaimInPath = Annotated[str, Depends(_claim_id)]
IdempotencyKey = Annotated[str | None, Depends(_idempotency_key)]
