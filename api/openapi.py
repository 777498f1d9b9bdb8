"""The OpenAPI document, completed with the bodies that routes parse for themselves."""

import json
from typing import Any

from fastapi import FastAPI
from fastapi.openapi.utils import get_openapi
from pydantic import TypeAdapter

from api.problems import Problem
from api.routes.controls import Pausing, Resuming
from api.routes.notices import Replay
from domain.commands import ClaimFile, Command, Commands
from domain.commands.declarations import Declaration
from domain.commands.extension_orders import ExtensionOrder
from domain.commands.letters import LetterRequest
from domain.commands.reconciliation import ListedPayment
from domain.forms import FORMS, name_forms
from intake.cloud_events import Batch, CloudEvent
from intake.payment_lists.confirmations import Confirmation
from store.orders.assignments import Assignment
from store.people.people import NewPerson, PersonChange, Removal

REFERENCE = "#/components/schemas/{model}"

BODIES: dict[str, Any] = {
    "Assignment": Assignment,
    "ClaimFile": ClaimFile,
    "PersonChange": PersonChange,
    "NewPerson": NewPerson,
    "Removal": Removal,
    "OneOrMoreCommands": Command | Commands,
    "CloudEvents": CloudEvent | Batch,
    "Confirmations": list[Confirmation],
    "Declaration": Declaration,
    "ExtensionOrder": ExtensionOrder,
    "LetterRequest": LetterRequest,
    "ListedPayments": list[ListedPayment],
    "Pausing": Pausing,
    "Resuming": Resuming,
    "Replay": Replay,
    "Problem": Problem,
}


def document(app: FastAPI) -> dict[str, Any]:
    if app.openapi_schema is None:
        whole = get_openapi(
            title=app.title, version=app.version, description=app.description, routes=app.routes
        )
        schemas = whole["components"]["schemas"]
        for name, shape in BODIES.items():
            schema = TypeAdapter(shape).json_schema(ref_template=REFERENCE)
            schemas |= schema.pop("$defs", {}) | {name: schema}
        schemas["Policy"]["properties"]["form"]["enum"] = list(FORMS)
        app.openapi_schema = json.loads(name_forms(json.dumps(whole)))
    return app.openapi_schema
