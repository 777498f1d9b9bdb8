"""The dashboard's lists with a million claims, against ten thousand."""

import random
import statistics
from collections.abc import AsyncIterator, Callable

from benchmarks import claims
from benchmarks.commands import post, timed
from benchmarks.rig import Result, Rig, at_most
from store.database import PATIENCE_SECONDS
from store.read_models import tallies

REQUESTS = 200
FIRST_NAMES, LAST_NAMES = 200, 5_000

# Pages read only the read models, so those are filled directly, as copies of one real claim's rows.
_FILL = """
    ALTER TABLE claims DISABLE TRIGGER tally; ALTER TABLE deadlines DISABLE TRIGGER tally;
    CREATE TEMPORARY TABLE made ON COMMIT DROP AS
    SELECT n, 'S-' || lpad(n::text, 7, '0') AS id, current_date + (n % 180) AS due,
           'f' || left(md5((n % {first})::text), 5) AS first,
           'l' || left(md5((n * 7919::bigint % {last})::text), 7) AS last,
           (ARRAY['awaiting_repair', 'settled', 'settled', 'repair_contracted',
                  'awaiting_estimate', 'awaiting_repair', 'holdback_lapsed'])[1 + n % 7] AS stage
    FROM generate_series({start}, {end}) n;
    INSERT INTO claims (claim_id, version, as_of, stage, form, state, policy_number, insured, peril,
        occurred_on, reported_on, payable, holdback, paid, overpaid, reserve,
        next_due_on, tasks, words, updated_at)
    SELECT id, version, as_of, made.stage, (ARRAY['TX-FRC', 'HO-4857', 'M0867DW'])[1 + n % 3],
        state, 'P-' || n, first || ' ' || last, peril, due - 182, due - 180,
        n % 9973, n % 7919, n % 9973, 0, n % 7919, due,
        CASE WHEN n % 50 = 0 THEN ARRAY['approval'] ELSE ARRAY[]::text[] END,
        array_to_tsvector(ARRAY['s', substr(id, 3), 'p', n::text, first, last]), updated_at
    FROM made, claims WHERE claim_id = 'MODEL';
    INSERT INTO deadlines (claim_id, party, name, subject, due_on, status, act, at_stake, lapsing)
    SELECT id, party, name, subject, due, status, act, n % 7919, n % 7919
    FROM made, deadlines WHERE claim_id = 'MODEL' AND party = 'insured';
    ALTER TABLE claims ENABLE TRIGGER tally; ALTER TABLE deadlines ENABLE TRIGGER tally;
"""


async def _fill(rig: Rig, start: int, end: int) -> None:
    pool, fill = (
        rig.service.pool,
        _FILL.format(start=start, end=end, first=FIRST_NAMES, last=LAST_NAMES),
    )
    await pool.execute(fill, timeout=PATIENCE_SECONDS)
    await tallies.recount(pool)
    for statement in ("VACUUM ANALYZE", "CHECKPOINT"):
        await pool.execute(statement, timeout=PATIENCE_SECONDS)


async def _percentiles(rig: Rig) -> dict[str, float]:
    chance = random.Random(1)
    names = [
        row[0]
        for row in await rig.service.pool.fetch(
            "SELECT insured FROM claims WHERE claim_id LIKE 'S-%' ORDER BY claim_id LIMIT 500"
        )
    ]
    filters = [
        "stage=awaiting_repair",
        "form=HO-4857&sort=deadline",
        "task=approval",
        "stage=settled&sort=paid&descending=true",
    ]
    searches: list[Callable[[], str]] = [
        lambda: chance.choice(names),
        lambda: chance.choice(names).split()[1],
        lambda: f"S-{chance.randrange(1, 10_000):07}",
        lambda: f"P-{chance.randrange(1, 10_000)}",
    ]
    pages: dict[str, Callable[[], str]] = {
        "Overview": lambda: "/",
        "Filtered list": lambda: f"/claims?{chance.choice(filters)}",
        "Search": lambda: f"/claims?q={chance.choice(searches)()}",
    }

    async def get(path: str) -> None:
        async with rig.http.get(path, allow_redirects=False) as response:
            assert "S-0" in await response.text() or path == "/"
            assert response.status == 200

    seconds = {
        name: [await timed(get(path())) for _ in range(REQUESTS)] for name, path in pages.items()
    }
    return {name: 1000 * statistics.quantiles(each, n=20)[-1] for name, each in seconds.items()}


async def pages(rig: Rig) -> AsyncIterator[Result]:
    await post(rig, "/v1/claims", claims.opening("MODEL") | {"commands": [claims.estimate()]})
    (await rig.http.post("/sign-in", data={"token": rig.token})).release()
    await _fill(rig, 1, 10_000)
    few = await _percentiles(rig)
    await _fill(rig, 10_001, 1_000_000)
    for name, ms in (await _percentiles(rig)).items():
        yield at_most(
            f"{name} with 1,000,000 claims, 95th percentile, against 10,000", ms, few[name], "ms", 3
        )
