"""Documents kept with a claim. They are evidence, and move no money by themselves."""

import asyncio
import hashlib
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from typing import Literal

from pydantic import BaseModel

from domain.claim import Claim
from domain.facts.repairs import Document
from domain.values.actors import Actor
from domain.values.record import Label, Record
from domain.values.refusal import refuse, suggest
from intake.attachments import Attachment
from intake.pictures import shrunk
from store.database import Database

NO_COMPLETION = 0  # versions count from 1


THUMBNAIL_PIXELS, LARGE_PIXELS = 320, 1600
_SHRINKING = ThreadPoolExecutor(2, "picture")

Kind = Literal[
    Document, "estimate", "photo", "contract", "proof_of_loss", "correspondence", "report", "other"
]


class Placement(Record):
    completion: Label | None = None
    """The completion's `version`, as the view lists it, or its `id`. By default the whole claim."""
    kind: Kind | None = None
    """By default `photo` for a picture, and otherwise `other`."""


class Attached(BaseModel):
    id: int
    completion: int
    """Its version, or 0 for a document of the whole claim."""
    kind: Kind
    name: str
    media_type: str
    size_bytes: int
    sha256: str
    attached_by: str
    attached_at: datetime

    @property
    def is_picture(self) -> bool:
        return self.media_type.startswith("image/")


_COLUMNS = ", ".join(Attached.model_fields).replace("size_bytes", "length(content) AS size_bytes")


async def attach(
    db: Database, claim: Claim, place: Placement, file: Attachment, actor: Actor
) -> Attached:
    """The same file in the same place again changes nothing."""
    completions = claim.facts.completions
    versions: dict[str | None, int] = {each.id: each.version for each in completions}
    versions |= {str(each.version): each.version for each in completions}
    versions[None] = NO_COMPLETION
    if place.completion not in versions:
        known = suggest(place.completion or "", filter(None, versions))
        raise refuse("completion", f"the claim has no such completion; {known}")
    kind = place.kind or ("photo" if file.media_type.startswith("image/") else "other")
    return await _store(db, (claim.claim_id, versions[place.completion], kind), file, actor)


async def keep(db: Database, claim: Claim, kind: Kind, file: Attachment, actor: Actor) -> Attached:
    """For the whole claim."""
    return await _store(db, (claim.claim_id, NO_COMPLETION, kind), file, actor)


async def _store(
    db: Database, place: tuple[str, int, str], file: Attachment, actor: Actor
) -> Attached:
    key = (*place, hashlib.sha256(file.content).hexdigest())
    await db.execute(
        "INSERT INTO documents (claim_id, completion, kind, sha256, name, media_type, content,"
        " attached_by) VALUES ($1, $2, $3, $4, $5, $6, $7, $8) ON CONFLICT DO NOTHING",
        *key,
        *(file.name, file.media_type, file.content, actor.name),
    )
    where = "(claim_id, completion, kind, sha256) = ($1, $2, $3, $4)"
    (row,) = await db.fetch(f"SELECT {_COLUMNS} FROM documents WHERE {where}", *key)
    return Attached(**row)


async def list_for(db: Database, claim_id: str) -> list[Attached]:
    query = f"SELECT {_COLUMNS} FROM documents WHERE claim_id = $1 ORDER BY id"
    return [Attached(**row) for row in await db.fetch(query, claim_id)]


async def fetch(db: Database, claim_id: str, document_id: int) -> Attachment:
    query = "SELECT name, media_type, content FROM documents WHERE claim_id = $1 AND id = $2"
    if row := await db.fetchrow(query, claim_id, document_id):
        return Attachment(*row)
    raise refuse("document_id", "the claim has no such document", "not_found")


async def picture(db: Database, claim_id: str, document_id: int, large: bool) -> bytes | None:
    """As a JPEG, or None if it cannot be read. A thumbnail is made once, when first asked for."""
    query = "SELECT t.content FROM thumbnails t JOIN documents ON id = document"
    made = await db.fetchrow(f"{query} WHERE claim_id = $1 AND id = $2", claim_id, document_id)
    if made and not (large and made[0]):
        return bytes(made[0]) if made[0] else None
    file, side = await fetch(db, claim_id, document_id), LARGE_PIXELS if large else THUMBNAIL_PIXELS
    small = await asyncio.get_running_loop().run_in_executor(_SHRINKING, shrunk, file.content, side)
    if not large:
        query = "INSERT INTO thumbnails VALUES ($1, $2) ON CONFLICT DO NOTHING"
        await db.execute(query, document_id, small)
    return small
