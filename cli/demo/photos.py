"""Drawings that stand for an inspection's photos."""

import io
from random import Random

from PIL import Image, ImageDraw

from cli.demo.team import ADJUSTERS
from intake.attachments import read_attachment
from service.connections import Service
from store import documents
from store.documents import Placement

SLOPES = ("north", "south", "east", "west")


async def attach_photos(service: Service) -> None:
    for number, adjuster in enumerate(ADJUSTERS, 1):
        claim = await service.log.claim(f"HAIL-{number:02}")
        for slope in SLOPES:
            file = read_attachment(f"{slope} slope.jpg", _shingles(Random(f"{number} {slope}")))
            await documents.attach(service.pool, claim, Placement(), file, adjuster)


def _shingles(chance: Random) -> bytes:
    picture, saved, shade = Image.new("RGB", (640, 480)), io.BytesIO(), chance.randrange(85, 130)
    draw = ImageDraw.Draw(picture)
    for row in range(8):
        for left in range(-60 * (row % 2), 640, 120):
            grey = shade + chance.randrange(-14, 14)
            draw.rectangle((left, 60 * row, left + 117, 60 * row + 56), (grey + 10, grey, grey - 6))
    for x, y in ((chance.randrange(580), chance.randrange(380)) for _ in range(8)):
        draw.ellipse((x + 16, y + 16, x + 34, y + 34), (shade // 2,) * 3)
        draw.ellipse((x, y, x + 50, y + 50), outline="#f3e27a", width=4)  # the adjuster's chalk
    draw.text((14, 440), "Invented", "white", font_size=26)
    picture.save(saved, "JPEG")
    return saved.getvalue()
