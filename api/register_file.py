"""A batch of the payment register as CSV."""

from fastapi import Response

from api.downloads import csv_file
from domain.values.actors import Actor
from intake.payment_lists.rows import COVERAGES
from intake.spreadsheets import BYTE_ORDER_MARK, csv_lines
from service.connections import Service
from store.carrier import batch_lines
from store.carrier.batch_lines import Line

HEADING = (
    *("batch", "payment_id", "claim_id", "policy_number", "kind", "released_on"),
    *("payee", "co_payee", "amount", *COVERAGES, "status", "reference", "reason"),
)


async def register_file(service: Service, batch: int, actor: Actor) -> Response:
    lines = await batch_lines.download(service.pool, service.rules, batch, actor)
    text = BYTE_ORDER_MARK + csv_lines([HEADING, *(_row(batch, each) for each in lines)])
    return csv_file(f"register-{batch}.csv", text)


def _row(batch: int, line: Line) -> tuple[object, ...]:
    told = line.instruction
    return (
        *(batch, told.payment_id, told.claim_id, told.policy_number, told.kind),
        *(told.released_on, told.payees[0], " and ".join(told.payees[1:]), told.amount),
        *map(told.split.get, COVERAGES.values()),
        *(line.status, line.reference, line.reason),  # for finance to fill in
    )
