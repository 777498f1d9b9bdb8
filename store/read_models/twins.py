"""Finding the claims that may be for one loss. `Likeness` has the rule."""

from domain.claim.context import Twin
from domain.claim.doubts.duplicates import WITHIN_DAYS, Likeness
from domain.payments.payment import OUTSIDE_THE_LOSS
from store.database import Connection, Database

MOST_TWINS = 20
"""Clearing these brings the next. It bounds the work where a whole list has one policy number."""

_SAME_ID = "lower(claim_id) = lower($1) AND claim_id != $1"
_SAME_LOSS = f"""policy_key = $2 AND claim_id != $1
    AND occurred_on BETWEEN $3::date - {WITHIN_DAYS} AND $3::date + {WITHIN_DAYS}"""
_STANDS = "stage NOT IN ('denied', 'withdrawn')"
_DOUBTED = "tasks @> '{possible_duplicate}'"

_PAID_OUT = f"""(claims.paid - (
    SELECT coalesce(sum(amount), 0) FROM payments LEFT JOIN handoffs ON payment_id = id
    WHERE claim_id = claims.claim_id AND kind NOT IN {OUTSIDE_THE_LOSS}
    AND (status IN ('prior', 'failed') OR status = 'released' AND way IS NULL)
))"""
_PAID_AND_CLOSED = f"stage IN ('denied', 'withdrawn') AND paid > 0 AND {_PAID_OUT} > 0"

_TWINS = " UNION ".join(
    f"""(SELECT claim_id, occurred_on, {paid} FROM claims
    WHERE {alike} AND {state} AND claim_id != ALL($4)
    ORDER BY occurred_on, claim_id LIMIT {MOST_TWINS})"""
    for alike in (_SAME_ID, _SAME_LOSS)
    for state, paid in ((_STANDS, "NULL::numeric"), (_PAID_AND_CLOSED, _PAID_OUT))
)
_NEAR = f"""
    SELECT claim_id FROM claims c WHERE {_SAME_ID} AND {{0}}
    UNION SELECT claim_id FROM claims c WHERE {_SAME_LOSS} AND {{0}}
"""
_MAY_GAIN = f"""NOT {_DOUBTED} AND ({_STANDS} OR EXISTS (
    SELECT FROM payments WHERE claim_id = c.claim_id
    AND status IN ('released', 'failed', 'voided')))"""
_MAY_LOSE = f"""{_DOUBTED} AND NOT EXISTS (
    SELECT FROM claims WHERE policy_key = c.policy_key AND claim_id != c.claim_id AND {_STANDS}
    AND occurred_on BETWEEN c.occurred_on - {WITHIN_DAYS} AND c.occurred_on + {WITHIN_DAYS}
    AND claim_id != ALL(c.cleared_twins))"""
_MISSED_A_PAID_TWIN = f"""{_STANDS} AND (tasks @> '{{paid_on_duplicate}}') != EXISTS (
    SELECT FROM claims WHERE {_PAID_AND_CLOSED} AND claim_id != ALL(c.cleared_twins) AND (
        lower(claim_id) = lower(c.claim_id) OR policy_key = c.policy_key
        AND occurred_on BETWEEN c.occurred_on - {WITHIN_DAYS} AND c.occurred_on + {WITHIN_DAYS}))"""


async def twins_of(db: Database, claim: Likeness) -> tuple[Twin, ...]:
    rows = await db.fetch(f"{_TWINS} ORDER BY claim_id", *_keys(claim), claim.cleared)
    return tuple(Twin(*row) for row in rows)


async def near_any(db: Database, claims: list[Likeness]) -> list[Likeness]:
    """For a whole list at once: a stored twin of each claim that has one."""
    rows = await db.fetch(
        f"""
        SELECT DISTINCT twin.* FROM unnest($1::text[], $2::text[], $3::date[]) new (id, key, day),
        LATERAL (
            (SELECT claim_id, policy_key, occurred_on FROM claims
             WHERE lower(claim_id) = lower(id) AND {_STANDS} LIMIT 1)
            UNION (SELECT claim_id, policy_key, occurred_on FROM claims WHERE policy_key = key
             AND occurred_on BETWEEN day - {WITHIN_DAYS} AND day + {WITHIN_DAYS} AND {_STANDS}
             LIMIT 1)
        ) twin ORDER BY 1
        """,
        *([_keys(each)[n] for each in claims] for n in range(3)),
    )
    return [Likeness(id_, key, day, True, []) for id_, key, day in rows]


async def crowded(db: Database, claims: list[Likeness]) -> set[str]:
    """The ids of those that any stored claim is like, in whatever stage, or has the id of."""
    rows = await db.fetch(
        f"""
        SELECT id FROM unnest($1::text[], $2::text[], $3::date[]) new (id, key, day), LATERAL (
            SELECT FROM claims WHERE lower(claim_id) = lower(id) UNION ALL
            SELECT FROM claims WHERE policy_key = key
            AND occurred_on BETWEEN day - {WITHIN_DAYS} AND day + {WITHIN_DAYS} LIMIT 1
        ) alike
        """,
        *([_keys(each)[n] for each in claims] for n in range(3)),
    )
    return {id_ for (id_,) in rows}


async def lock(db: Connection, claims: list[Likeness]) -> None:
    """Without it, two claims that open at once would each commit without seeing the other."""
    keys = {
        key for it in claims for key in (f"id {it.claim_id.lower()}", f"policy {it.policy_key}")
    }
    query = "SELECT pg_advisory_xact_lock(hashtextextended(key, 1)) FROM unnest($1::text[]) key"
    await db.execute(query, sorted(keys))


async def affected(db: Database, was: Likeness | None, now: Likeness) -> list[str]:
    """The claims that may gain or lose a doubt because one has changed so."""
    rows = await db.fetch(_NEAR.format(_MAY_GAIN), *_keys(now)) if now.stands else []
    if was and was.stands:
        rows += await db.fetch(_NEAR.format(_MAY_LOSE), *_keys(was))
    for closed in (each for each in (was, now) if each and not each.stands):
        rows += await db.fetch(_NEAR.format(_MISSED_A_PAID_TWIN), *_keys(closed))
    return sorted({row["claim_id"] for row in rows})


def _keys(claim: Likeness) -> tuple[object, ...]:
    return claim.claim_id, claim.policy_key, claim.occurred_on
