"""Taking in what the insured sends. It waits in the inbox, so it needs no worker to arrive."""

import hashlib
from collections.abc import Sequence

from domain.claim import Claim
from domain.commands import parse_command
from domain.commands.submissions import RecordSubmission
from domain.facts.submissions import InsuredSubmission
from domain.values.actors import THE_INSURED
from domain.values.parsing import load_json
from intake.attachments import Attachment
from intake.envelopes import Envelope
from store import documents
from store.carrier import inbox
from store.database import Database, Pool
from store.documents import Kind

SOURCE = "holdback:insured"
MOST_A_DAY = 20
MOST_FILES, MOST_BYTES = 300, 500 * 1024 * 1024  # on one claim, in all

Paper = tuple[Kind, Attachment]


class TooMuch(Exception):
    """The message is for the insured."""


async def receive(
    pool: Pool, claim: Claim, said: RecordSubmission, papers: Sequence[Paper]
) -> None:
    """The same again that day, as after a double tap, is stored once, until one is closed."""
    async with pool.transaction() as db:
        lock = f"{SOURCE} {claim.claim_id}"
        await db.execute("SELECT pg_advisory_xact_lock(hashtextextended($1, 0))", lock)
        kept = [await documents.keep(db, claim, *paper, THE_INSURED) for paper in papers]
        said = said.model_copy(update={"files": tuple(sorted({each.id for each in kept})) or None})
        closed = sum(each.status == "closed" for each in claim.handling.submissions.values())
        digest = hashlib.sha256(f"{closed} {said.model_dump_json()}".encode()).hexdigest()[:24]
        envelope = Envelope.of(SOURCE, f"{claim.claim_id} {digest}", said, claim.claim_id)
        await inbox.receive(db, [envelope], THE_INSURED)
        await _require_room(db, claim.claim_id, bool(papers))


async def _require_room(db: Database, claim_id: str, for_files: bool) -> None:
    (row,) = await db.fetch(
        "SELECT count(*), coalesce(sum(length(content)), 0), (SELECT count(*) FROM inbox"
        "  WHERE source = $3 AND id > $1 || ' ' AND id < $1 || '!'"
        "  AND received_at > now() - interval '1 day')"
        " FROM documents WHERE claim_id = $1 AND attached_by = $2",
        *(claim_id, THE_INSURED.name, SOURCE),
    )
    if row[2] > MOST_A_DAY:
        raise TooMuch(f"This page takes {MOST_A_DAY} things a day, so this one was not sent.")
    if for_files and (row[0] > MOST_FILES or row[1] > MOST_BYTES):
        raise TooMuch("Your claim has no room for more files. Send this again without them.")


async def on_their_way(db: Database, claim_id: str) -> list[InsuredSubmission]:
    """Those that have arrived, and are not yet in the log."""
    rows = await db.fetch(
        "SELECT body FROM inbox WHERE source = $2 AND id > $1 || ' ' AND id < $1 || '!'"
        " AND status IN ('waiting', 'refused') ORDER BY number",
        *(claim_id, SOURCE),
    )
    commands = (parse_command(load_json(row["body"])) for row in rows)
    return [c.as_submission(0, c.on) for c in commands if isinstance(c, RecordSubmission) and c.on]
