"""Errors as RFC 9457 problem documents."""

from collections.abc import Sequence
from http import HTTPStatus
from typing import Any

import structlog
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import Response
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from domain.values.refusal import Fault, Ground, Refusal
from store.database import UNREACHABLE
from workflows.availability import Unavailable

MEDIA_TYPE = "application/problem+json"
STATUS: dict[Ground, int] = {"invalid": 422, "forbidden": 403, "not_found": 404, "conflict": 409}

log = structlog.get_logger()


class Problem(BaseModel):
    type: str = "about:blank"
    title: str
    status: int
    detail: str
    errors: Sequence[Fault] = ()


def documented(*statuses: int) -> dict[int | str, dict[str, Any]]:
    content = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}}
    return {each: {"description": HTTPStatus(each).phrase, "content": content} for each in statuses}


def diagnose(error: Exception) -> Problem:
    status, detail = 500, "Something went wrong on our side. The log says where."
    if isinstance(error, RequestValidationError):
        error = Refusal(Fault(str(each["loc"][-1]), each["msg"]) for each in error.errors())
    if isinstance(error, Refusal):
        return _problem(STATUS[error.ground], str(error), error.faults)
    if isinstance(error, HTTPException):
        status, detail = error.status_code, error.detail
    elif isinstance(error, (Unavailable, *UNREACHABLE)):
        log.warning("unavailable", error=type(error).__name__)
        cause = str(error) if isinstance(error, Unavailable) else "PostgreSQL did not answer"
        advice = "A change may or may not have been recorded: repeat it with its Idempotency-Key"
        status, detail = 503, f"{cause}. {advice}."
    return _problem(status, detail, ())


def _problem(status: int, detail: str, errors: Sequence[Fault]) -> Problem:
    return Problem(title=HTTPStatus(status).phrase, status=status, detail=detail, errors=errors)


async def explain(request: Request, error: Exception) -> Response:
    problem = diagnose(error)
    headers = {"Retry-After": "5"} if problem.status == 503 else getattr(error, "headers", None)
    return Response(problem.model_dump_json(), problem.status, headers, MEDIA_TYPE)


def explain_errors(app: FastAPI) -> None:
    known = (Refusal, RequestValidationError, HTTPException, Unavailable, *UNREACHABLE)
    for kind in (*known, Exception):
        app.add_exception_handler(kind, explain)
