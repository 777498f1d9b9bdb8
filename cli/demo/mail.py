"""The demo's letters, and one invented insured's answer."""

import io
from datetime import UTC, datetime
from decimal import Decimal

from PIL import Image, ImageDraw

from cli.demo.team import ADJUSTERS, INTAKE
from domain.claim.draft import Occasion
from domain.commands.base import BaseCommand
from domain.commands.letters import SendLetter
from domain.commands.submissions import RecordSubmission
from domain.decide import decide
from domain.values.actors import THE_INSURED, Actor
from domain.values.days import days_after
from domain.values.money import dollars, total
from intake.attachments import read_attachment
from service.connections import Service
from store import documents
from store.mail import keeping, links

NEAR_ITS_DEADLINE, ANSWERING, WITHOUT_EMAIL = "DEMO-02", "HAIL-04", "HAIL-07"
LINK_DAYS = 7


async def correspond(service: Service, new: list[str]) -> None:
    """Before the claims' workflows start, which then email what waits."""
    for claim_id in {NEAR_ITS_DEADLINE, ANSWERING, WITHOUT_EMAIL}.intersection(new):
        await _record(service, claim_id, SendLetter(kind="settlement"), ADJUSTERS[0])
    if ANSWERING not in new:
        return
    claim = await service.log.claim(ANSWERING)
    spent = total(i.replacement_cost for i in claim.facts.estimate or () if i.structure == "house")
    file = read_attachment("roofer's receipt.png", _receipt(spent))
    kept = await documents.keep(service.pool, claim, "paid_receipts", file, THE_INSURED)
    said = RecordSubmission(
        kind="repairs_finished",
        structure="house",
        done_on=days_after(claim.today(datetime.now(UTC)), -3),
        spent=spent,
        documents=("paid_receipts",),
        files=(kept.id,),
        note="The roof and the gutters are done.",
    )
    await _record(service, ANSWERING, said, THE_INSURED)


async def _record(service: Service, claim_id: str, command: BaseCommand, by: Actor) -> None:
    stored = await service.log.load(claim_id)
    assert stored
    outcome = decide(stored.claim, command, Occasion(datetime.now(UTC), by, service.rules))
    letters = await keeping.make(service.pool, service.stationery, outcome)
    async with service.log.appending(stored, outcome) as db:
        for each in letters:
            await keeping.keep(db, each, service.settings.sends_mail)


async def insureds_link(service: Service, portal_url: str) -> str:
    claim, secret = await service.log.claim(NEAR_ITS_DEADLINE), links.new_secret()
    last_day = days_after(claim.today(datetime.now(UTC)), LINK_DAYS)
    await links.add(service.pool, secret, claim, last_day, INTAKE)
    return links.url_of(portal_url, secret)


def _receipt(amount: Decimal) -> bytes:
    picture, saved = Image.new("L", (640, 480), "white"), io.BytesIO()
    text = f"Invented Roofing\n\nNew roof and gutters\nPaid in full: {dollars(amount)}"
    ImageDraw.Draw(picture).multiline_text((50, 110), text, font_size=40, spacing=16)
    picture.save(saved, "PNG")
    return saved.getvalue()
