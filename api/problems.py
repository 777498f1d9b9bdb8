"""Errors as RFC 9457 problem documents."""

from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Any

import structlog
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import Response
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from domain.refusal import Fault, Ground, Refusal
from store.database import UNREACHABLE
from workflows.gateway import Unavailable

MEDIA_TYPE = "application/problem+json"
STATUS: dict[Ground, int] = {"invalid": 422, "forbidden": 403, "not_found": 404, "conflict": 409}

log = structlog.get_logger()


class Problem(BaseModel):
    type: str = "about:blank"
    title: str
    status: int
    detail: str
    errors: Sequence[Fault] = ()


def problem(
    status: int, detail: str, errors: Sequence[Fault] = (), headers: Mapping[str, str] | None = None
) -> Response:
    document = Problem(title=HTTPStatus(status).phrase, status=status, detail=detail, errors=errors)
    return Response(document.model_dump_json(), status, headers, MEDIA_TYPE)


def documented(*statuses: int) -> dict[int | str, dict[str, Any]]:
    content = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}}
    return {each: {"description": HTTPStatus(each).phrase, "content": content} for each in statuses}


async def explain(request: Request, error: Exception) -> Response:
    if isinstance(error, Refusal):
        return problem(STATUS[error.ground], str(error), error.faults)
    if isinstance(error, RequestValidationError):
        faults = [Fault(str(each["loc"][-1]), each["msg"]) for each in error.errors()]
        return await explain(request, Refusal(faults))
    if isinstance(error, HTTPException):
        return problem(error.status_code, error.detail, headers=error.headers)
    if isinstance(error, (Unavailable, *UNREACHABLE)):
        log.warning("unavailable", error=type(error).__name__)
        cause = str(error) if isinstance(error, Unavailable) else "PostgreSQL did not answer"
        advice = "A change may or may not have been recorded: repeat it with its Idempotency-Key"
        return problem(503, f"{cause}. {advice}.", headers={"Retry-After": "5"})
    return problem(500, "Something went wrong on our side. The service's log says where.")


def explain_errors(app: FastAPI) -> None:
    for kind in (
        Refusal,
        RequestValidationError,
        HTTPException,
        Unavailable,
        *UNREACHABLE,
        Exception,
    ):
        app.add_exception_handler(kind, explain)
