"""What other rules would do to the whole book. It only reads, and from any release's tables."""

from collections import Counter
from collections.abc import AsyncIterator, Mapping
from dataclasses import replace
from datetime import date, datetime

from asyncpg import Record

from domain.claim import Claim, fold
from domain.claim.calculation import calculate
from domain.claim.differences import Difference, Figures, difference
from domain.claim.first_rules import first_interest
from domain.house_rules import HouseRules
from domain.law.rules import StateLaw
from domain.upgrading import NewerEvent
from domain.values.money import ZERO
from store.database import Connection, Pool
from store.log.event_rows import read_rows
from store.log.stamps import stamps_of
from store.upkeep.rebuilding import logged_claims


class Impact:
    """Before is what the database shows. After is this release, with any proposed state files."""

    def __init__(self, pool: Pool, rules: HouseRules, proposed: Mapping[str, StateLaw]) -> None:
        self._pool, self._rules, self._stamps = pool, rules, stamps_of(rules)
        self._proposed = replace(rules, state_law={**rules.state_law, **proposed})
        self._proposed_stamps = stamps_of(self._proposed)
        self.claims = 0
        self.unreadable: list[str] = []
        self.remade = 0
        """Claims whose earlier deadlines a migration or a rebuild has replaced."""
        self.unset_rates = Counter[str]()
        """By setting: the claims whose interest waits for it."""

    async def differences(self, now: datetime) -> AsyncIterator[Difference]:
        async for claim_id in logged_claims(self._pool):
            self.claims += 1
            try:
                async with self._pool.transaction(snapshot=True) as db:
                    found = await self._compare(db, claim_id, now)
            except (NewerEvent, ValueError, LookupError):
                self.unreadable.append(claim_id)
                continue
            if found:
                yield found

    async def _compare(self, db: Connection, claim_id: str, now: datetime) -> Difference | None:
        row = await db.fetchrow("SELECT * FROM claims WHERE claim_id = $1", claim_id)
        if row is None:
            raise LookupError(claim_id)
        stamp = row.get("decided_under")
        if stamp == self._proposed_stamps[row["state"]]:
            return None
        claim = fold(claim_id, [each.event() for each in await read_rows(db, claim_id)])
        day = claim.today(now)
        if stamp == self._stamps[claim.state]:
            before = Figures.of(calculate(claim, day, self._rules))
        else:
            before, day = await self._stored(db, claim, row, day, now)
        after = calculate(claim, day, self._proposed)
        if after.interest and after.interest.setting:
            self.unset_rates[after.interest.setting] += 1
        return difference(claim, day, before, Figures.of(after))

    async def _stored(
        self, db: Connection, claim: Claim, row: Record, today: date, now: datetime
    ) -> tuple[Figures, date]:
        """With the day of which they are true. A row is until its alarm, but its interest grows."""
        decided, interest = claim.calculated, row.get("interest")
        if interest is not None and row["decided_under"] is None:
            self.remade += 1
            interest = None if decided and decided.rules_version == "1" else interest
        overdue = row["alarm_at"] and row["alarm_at"] <= now
        day = today if interest is None and not overdue else row["as_of"]
        if interest is None:
            interest = first_interest(calculate(claim, day, self._rules), self._rules)
        query = "SELECT party, name, subject, due_on, status FROM deadlines WHERE claim_id = $1"
        deadlines = {each[:3]: each[3:] for each in await db.fetch(query, claim.claim_id)}
        amounts = (decided.payable, decided.holdback) if decided else (ZERO, ZERO)
        return Figures(*amounts, interest, deadlines), day
