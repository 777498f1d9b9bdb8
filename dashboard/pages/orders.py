"""Extending one kind of window on many claims."""

from fastapi import Response

from api.access import require_role
from dashboard.forms.fields import Field, Section, choices, verbatim
from dashboard.forms.filled import Filled
from dashboard.forms.previewing import fingerprint, key_of
from dashboard.visits import Visiting, page_router
from domain.commands.extension_orders import WINDOW_NAMES, ExtensionOrder
from domain.forms import FORMS
from domain.values.actors import SUPERVISORS
from domain.values.days import STATE_ZONES
from domain.values.parsing import parse
from domain.values.refusal import Refusal
from store.log import requests
from store.orders import extensions
from store.orders.extensions import Reach

router = page_router("/extend")

SECTIONS = [
    Section(
        "Which claims",
        [
            Field("loss_from", "Losses from", "date", optional=True),
            Field("loss_to", "Losses through", "date", optional=True),
            Field("due_from", "Deadlines falling from", "date", optional=True),
            Field("due_to", "Deadlines falling through", "date", optional=True),
            Field("state", "State", "select", options=verbatim(sorted(STATE_ZONES), "Any state")),
            Field("form", "Endorsement", "select", options=verbatim(FORMS, "Any form")),
        ],
        about="Choose by the days of loss, by when the deadline falls, or both. "
        "One that passed before the first day that you give stays lapsed.",
    ),
    Section(
        "The extension",
        [
            Field("deadline", "Deadline", "select", options=choices(WINDOW_NAMES, "Choose one")),
            Field("days", "Days to add", "number", optional=True),
            Field("until", "Or a new last day", "date", optional=True),
            Field("reason", "Reason", "long", "Such as the regulator's bulletin."),
        ],
    ),
]


@router.get("")
async def order_page(visit: Visiting) -> Response:
    require_role(visit.actor, SUPERVISORS)
    return visit.page(
        "order.html", filled=Filled.starting(SECTIONS, {}), reach=None, previewed=None
    )


@router.post("")
async def order_from_page(visit: Visiting) -> Response:
    form = await visit.posted()
    require_role(visit.actor, SUPERVISORS)
    filled, pool = Filled.posted(SECTIONS, form), visit.service.pool
    try:
        order = parse(ExtensionOrder, filled.data())
    except Refusal as refusal:
        filled.show(refusal)
        return visit.page("order.html", 422, filled=filled, reach=None, previewed=None)
    reach = await extensions.preview(visit.service.log, visit.service.rules, order)
    if form.get("confirm") != (previewed := fingerprint(order)):
        return visit.page("order.html", filled=filled, reach=reach, previewed=previewed)
    asked = requests.Request.of(key_of(form), "/extensions", order.model_dump_json())
    reach = await requests.once(
        pool, asked, Reach, lambda db: extensions.carry_out(db, order, reach, visit.actor)
    )
    return visit.page("order.html", filled=None, reach=reach, previewed=None)
