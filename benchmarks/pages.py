"""The dashboard's lists and its report with a million claims, against ten thousand."""

import random
import statistics
from collections.abc import AsyncIterator, Callable
from urllib.parse import urlencode

from benchmarks import claims
from benchmarks.commands import post, timed
from benchmarks.results import Result, at_most
from benchmarks.rig import Rig
from benchmarks.rig import rig as new_rig
from store.database import PATIENCE_SECONDS
from store.read_models import tallies

RUNS = 5
REQUESTS = 200
FIRST_NAMES, LAST_NAMES = 200, 5_000
OWNERS, STATES = 40, ("TX", "TX", "TX", "FL", "CA", "WA", "OR")
PERILS = ("hail", "hail", "windstorm", "water", "fire", "hail", "theft", "water", "freezing")
CATASTROPHES = 11

# Pages read only the read models, so those are filled directly, as copies of one real claim's rows.
_FILL = """
    ALTER TABLE claims DISABLE TRIGGER USER;
    CREATE TEMPORARY TABLE made ON COMMIT DROP AS
    SELECT n, 'S-' || lpad(n::text, 7, '0') AS id, current_date + chance[1] % 180 AS due,
           'f' || left(md5((n % {first})::text), 5) AS first,
           'l' || left(md5((n * 7919::bigint % {last})::text), 7) AS last,
           (ARRAY['awaiting_repair', 'settled', 'settled', 'repair_contracted',
                  'awaiting_estimate', 'awaiting_repair', 'holdback_lapsed'])[1 + n % 7] AS stage,
           'owner ' || chance[2] % {owners} AS owner,
           (ARRAY{states})[1 + chance[3] % cardinality(ARRAY{states})] AS state,
           (ARRAY{perils})[1 + chance[4] % cardinality(ARRAY{perils})] AS peril,
           CASE WHEN n % 3 = 0 THEN 'storm ' || chance[5] % {catastrophes} END AS catastrophe,
           chance[6] % 60 AS to_pay, chance[7] % 400 AS to_settle
    FROM generate_series({start}, {end}) n, LATERAL (
        SELECT ARRAY(SELECT abs(hashint8(n * 8::bigint + k) / 2) FROM generate_series(1, 7) k)
    ) random (chance);
    INSERT INTO claims (claim_id, version, as_of, stage, form, state, policy_number, insured, peril,
        occurred_on, reported_on, payable, holdback, paid, overpaid, reserve,
        next_due_on, first_due_on, first_due_party, first_due_act, tasks, words, updated_at,
        owner, catastrophe, figures)
    SELECT id, version, as_of, made.stage, (ARRAY['TX-FRC', 'HO-4857', 'M0867DW'])[1 + n % 3],
        made.state, 'P-' || n, first || ' ' || last, made.peril, due - 182, due - 180,
        n % 9973, n % 7919, n % 9973, 0, n % 7919, due, due, first_due_party, first_due_act,
        CASE WHEN n % 50 = 0 THEN ARRAY['approval'] ELSE ARRAY[]::text[] END,
        array_to_tsvector(ARRAY['s', substr(id, 3), 's' || substr(id, 3), 'p', n::text, 'p' || n,
                                first, last]),
        updated_at, made.owner, made.catastrophe, to_jsonb(ARRAY[
            ['claims', made.stage, '0'], ['paid', made.stage, (n % 9973)::text],
            ['holdback', made.stage, (n % 7919)::text], ['reserve', made.stage, (n % 7919)::text],
            ['recovered', made.stage, '900'], ['lapsed', made.stage, '100'],
            ['first_payment', (ARRAY[0, 4, 8, 15, 31, 61])[1 + to_pay % 6]::text, to_pay::text],
            ['settlement', (ARRAY[0, 31, 61, 91, 181, 366])[1 + to_settle % 6]::text, '99'],
            ['insurer', CASE WHEN n % 20 = 0 THEN 'late' ELSE 'met' END || ' acknowledge', '0'],
            ['insured', 'open complete_repair', (n % 7919)::text],
            ['lapsing', date_trunc('week', due)::date::text, (n % 7919)::text],
            ['open', made.owner, (n % 7919)::text],
            ['work', 'waiting =' || made.owner, '0'],
            ['catastrophe', coalesce(made.catastrophe, 'none'), '0']])
    FROM made, claims WHERE claim_id = 'MODEL';
    INSERT INTO deadlines (claim_id, party, name, subject, due_on, status, act, at_stake, lapsing)
    SELECT id, party, name, subject, due, status, act, n % 7919, n % 7919
    FROM made, deadlines WHERE claim_id = 'MODEL' AND party = 'insured';
    INSERT INTO work SELECT id, '=' || owner, 4, due, 'waiting', kind, text, due, n % 7919, subject,
        not_for
    FROM made, work WHERE claim_id = 'MODEL';
    ALTER TABLE claims ENABLE TRIGGER USER;
"""


async def _fill(rig: Rig, start: int, end: int) -> None:
    names = {"first": FIRST_NAMES, "last": LAST_NAMES, "owners": OWNERS}
    kinds = {"states": list(STATES), "perils": list(PERILS), "catastrophes": CATASTROPHES}
    pool, fill = rig.service.pool, _FILL.format(start=start, end=end, **names, **kinds)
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

    def scope() -> str:
        """Any mix of the four filters, from none to all."""
        every = {
            "owner": f"owner {chance.randrange(OWNERS)}",
            "state": chance.choice(STATES),
            "peril": chance.choice(PERILS),
            "catastrophe": f"storm {chance.randrange(CATASTROPHES)}",
        }
        return urlencode(chance.sample(sorted(every.items()), chance.randrange(5)))

    pages: dict[str, Callable[[], str]] = {
        "My work": lambda: f"/?person=owner+{chance.randrange(OWNERS)}",
        "Filtered list": lambda: f"/claims?{chance.choice(filters)}",
        "Search": lambda: f"/claims?q={chance.choice(searches)()}",
        "List by owner, state, peril or catastrophe": lambda: f"/claims?{scope()}",
        "Report": lambda: f"/reports?{scope()}",
        "Team": lambda: "/team",
    }

    async def get(path: str) -> None:
        async with rig.http.get(path, allow_redirects=False) as response:
            text = await response.text() + response.headers.get("Location", "")
            assert response.status in (200, 303)  # a claim's own number leads to its page
            assert "S-0" in text or "?q=" not in path

    seconds = {
        name: [await timed(get(path())) for _ in range(REQUESTS)] for name, path in pages.items()
    }
    return {name: 1000 * statistics.quantiles(each, n=20)[-1] for name, each in seconds.items()}


async def pages(large: Rig) -> AsyncIterator[Result]:
    """A second service holds the few claims, so that the two can be asked in turns."""
    (folder := large.folder / "few").mkdir()
    async with new_rig(folder) as small:
        for rig, count in ((small, 10_000), (large, 1_000_000)):
            model = claims.opening("MODEL") | {"commands": [claims.estimate()]}
            await post(rig, "/v1/claims", model)
            (await rig.http.post("/sign-in", data={"token": rig.token})).release()
            await _fill(rig, 1, count)
        turns = [(await _percentiles(large), await _percentiles(small)) for _ in range(RUNS)]
    for name in turns[0][0]:
        runs = [(many[name], few[name]) for many, few in turns]
        yield at_most(
            f"{name} with 1,000,000 claims, 95th percentile, against 10,000", runs, "ms", 3
        )
