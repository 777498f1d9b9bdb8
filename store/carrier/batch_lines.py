"""A batch's payments as finance sees them, and what finance says became of them."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from uuid import uuid4

from domain.commands.outcomes import ConfirmPayment
from domain.house_rules import HouseRules
from domain.payments.outcomes import UNPAID
from domain.payments.references import names, same_check
from domain.values.actors import FINANCE, Actor
from domain.values.money import dollars
from domain.values.refusal import Fault, Refusal
from intake.envelopes import Envelope
from intake.payment_lists.confirmations import Confirmation
from intake.payment_lists.rows import CHECK_FIRST, DO_NOT_PAY
from store.carrier import inbox, pause, register
from store.carrier.handoffs import Instruction
from store.carrier.register import Batch
from store.database import Connection, Database
from store.read_models import stops
from store.read_models.stops import Stop

SOURCE = "holdback:register"
_WHY: dict[Stop | None, str] = {
    "hold": "on hold",
    "payee": "the payee has changed",
    "doubt": "the claim has a doubt",
    "dispute": "the claim's payments are being reconciled",
    None: "payments are paused",
}


@dataclass(frozen=True, slots=True)
class Line:
    instruction: Instruction
    status: str
    """Empty until there is an outcome."""
    reference: str | None
    reason: str | None
    confirmed: bool
    stop: Stop | None
    set_aside: bool
    offered_to: list[str]
    trouble: str | None


async def download(
    db: Database, rules: HouseRules, number: int, actor: Actor, on_screen: bool = False
) -> list[Line]:
    """It remembers who saw which lines as payable, since "all were issued" means only those."""
    lines, paused = await _lines(db, rules, number), (await pause.state(db)).paused
    marked, payable = [], []
    for id_, line in ((id_, line) for id_, line in lines.items() if not line.status):
        if line.stop or paused:
            marked.append(id_)
            lines[id_] = replace(line, reason=f"{DO_NOT_PAY}: {_WHY[line.stop]}")
            continue
        if on_screen and line.set_aside and actor.name not in line.offered_to:
            # A glance must not let "all were issued" cover a line that their file said to skip.
            lines[id_] = replace(line, reason=f"{DO_NOT_PAY} from this page: download it again")
            continue
        if line.trouble:
            lines[id_] = replace(line, reason=f"{CHECK_FIRST}: pay it only if no earlier file did")
        if actor.role in FINANCE and actor.name not in line.offered_to:
            payable.append(id_)
    for ids, change in (
        (marked, "set_aside = true, offered_to = array_remove(offered_to, $2)"),
        (payable, "offered = true, offered_to = offered_to || $2::text"),
    ):
        if ids:
            query = f"UPDATE handoffs SET {change} WHERE payment_id = ANY($1)"
            await db.execute(query, ids, actor.name)
    return list(lines.values())


async def confirm(
    db: Connection, rules: HouseRules, number: int, said: list[Confirmation] | None, actor: Actor
) -> Batch:
    """With no list, all that was to be paid was issued. The claims follow by the inbox."""
    await db.execute("SELECT FROM batches WHERE number = $1 FOR NO KEY UPDATE", number)
    lines = await _lines(db, rules, number)
    if said is None:
        said = await _all_issued(db, lines, actor)
    if faults := [fault for each in said if (fault := _mismatch(each, lines, number))]:
        raise Refusal(faults)
    news: list[Envelope] = []
    for each in said:
        line = lines[each.payment_id]
        news += _oddities(each, line)
        if line.status != each.status or each.reference not in (None, line.reference):
            news.append(_envelope(each, line))
            lines[each.payment_id] = replace(line, status=each.status, reference=each.reference)
    await inbox.receive(db, news, actor)
    ids = [each.payment_id for each in said]
    await db.execute("UPDATE handoffs SET confirmed = true WHERE payment_id = ANY($1)", ids)
    return await register.find(db, number)


async def _all_issued(db: Connection, lines: dict[str, Line], actor: Actor) -> list[Confirmation]:
    open_ = {id_: e for id_, e in lines.items() if e.status in ("", "accepted") and not e.confirmed}
    # A payee is often corrected after the check was written, so only a marked line says otherwise.
    unpaid = {
        id_
        for id_, line in open_.items()
        if line.stop not in (None, "payee")
        or (line.set_aside and actor.name not in line.offered_to)
    }
    await db.execute(
        "UPDATE handoffs SET set_aside = true, offered_to = '{}', trouble ="
        " CASE WHEN offered THEN $2 END WHERE payment_id = ANY($1)",
        sorted(unpaid),
        'It was stopped after a file had it as payable, so "all were issued" left it unpaid.',
    )
    return [Confirmation(payment_id=id_, status="issued") for id_ in open_ if id_ not in unpaid]


def _oddities(said: Confirmation, line: Line) -> Iterator[Envelope]:
    """The word is applied all the same, and a person is told."""
    told, texts = line.instruction, []
    paid = UNPAID.isdisjoint((line.status, said.status)) and line.status not in ("", "accepted")
    if (
        paid
        and said.reference
        and line.reference
        and not same_check(said.reference, line.reference)
    ):
        texts.append(f"It was confirmed as {line.reference}, and now as {said.reference}.")
    if said.payee and not names(said.payee, told.payees[0]):
        texts.append(f"It was confirmed as paid to {said.payee}, and is for {told.payees[0]}.")
    for text in texts:
        yield Envelope.notice(SOURCE, told.payment_id, told.claim_id, f"{text} Ask the bank.")


def _mismatch(said: Confirmation, lines: dict[str, Line], number: int) -> Fault | None:
    if said.payment_id not in lines:
        return Fault("payment_id", f"{said.payment_id!r} is not in batch {number}")
    if said.amount not in (None, amount := lines[said.payment_id].instruction.amount):
        return Fault("amount", f"{said.payment_id} was exported for {dollars(amount)}")
    return None


def _envelope(said: Confirmation, line: Line) -> Envelope:
    word = ConfirmPayment(
        payment=said.payment_id, status=said.status, reference=said.reference, reason=said.reason
    )
    id_ = f"{said.payment_id} {said.status} {uuid4().hex[:12]}"
    envelope = Envelope.of(SOURCE, id_, word, line.instruction.claim_id)
    return envelope._replace(disputes=line.status in UNPAID and said.status not in UNPAID)


async def _lines(db: Database, rules: HouseRules, number: int) -> dict[str, Line]:
    """With any word that still waits in the inbox. One statement, so that none slips between."""
    await register.find(db, number)
    rows = await db.fetch(
        f"""
        SELECT id, instruction, status, reference, reason, confirmed, to_send, set_aside,
            offered_to, trouble, stop IS NULL AS unstopped, {stops.stop(rules)} AS stop, (
                SELECT body FROM inbox i WHERE i.claim_id = payments.claim_id AND source = $2
                AND i.status = 'waiting' AND starts_with(i.id, payment_id || ' ')
                ORDER BY number DESC LIMIT 1
            ) AS word
        FROM handoffs JOIN payments ON id = payment_id WHERE batch = $1 ORDER BY id
        """,
        number,
        SOURCE,
    )
    lines = {}
    for row in rows:
        known = {name: row[name] for name in ("status", "reference", "reason")}
        if known["status"] == "released":
            known["status"] = "accepted" if row["unstopped"] and not row["to_send"] else ""
        known |= {k: v for k, v in json.loads(row["word"] or "{}").items() if k in known}
        lines[row["id"]] = Line(
            Instruction.model_validate(row["instruction"]),
            **known,
            **{n: row[n] for n in ("confirmed", "stop", "set_aside", "offered_to", "trouble")},
        )
    return lines
