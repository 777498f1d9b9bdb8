"""Everything that is calculated about a claim on one day: its settlement, and the law's clock."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from domain.claim import Claim
from domain.claim.legal_history import history_of
from domain.claim.window_minimum import under_state_law
from domain.house_rules import HouseRules
from domain.law.clock import Clock
from domain.law.duties import Duty, duties_of
from domain.law.interest import Interest, interest_on
from domain.law.rules import DutyRule
from domain.payments.balance import Balance, balance_of
from domain.settlement import Settlement, settle
from domain.values.money import ZERO


@dataclass(slots=True)
class Calculation:
    claim: Claim
    settlement: Settlement
    balance: Balance
    duties: list[Duty]
    interest: Interest | None
    clock: Clock | None
    """None where the state has no file."""

    @property
    def has_state_law(self) -> bool:
        return self.clock is not None

    @property
    def windows_are_checked(self) -> bool:
        """Whether the state's file says what minimum its law sets, if only that it sets none."""
        return self.clock is not None and self.clock.law.window_minimum is not None

    def law_has(self, test: Callable[[DutyRule], object]) -> bool:
        """Whether some duty that governs the claim passes the test."""
        rules = self.clock.law.duties if self.clock else ()
        return any(test(each) and each.governs(self.claim.facts.loss) for each in rules)

    @property
    def interest_accrued(self) -> Decimal:
        return self.interest.accrued if self.interest else ZERO

    @property
    def interest_overpaid(self) -> Decimal:
        if self.interest and self.interest.provisional:
            return ZERO  # the true rate may be higher
        return max(ZERO, self.claim.ledger.interest_paid - self.interest_accrued)


def calculate_at(claim: Claim, now: datetime, rules: HouseRules) -> Calculation:
    """On the day that it is then, where the property is."""
    return calculate(claim, claim.today(now), rules)


def calculate(
    claim: Claim, as_of: date, rules: HouseRules, settlement: Settlement | None = None
) -> Calculation:
    """A caller that has the claim `under_state_law`, and its settlement, may pass both."""
    if settlement is None:
        claim = under_state_law(claim, as_of, rules)
        settlement = settle(claim.facts, as_of)
    balance = balance_of(claim.facts, claim.ledger, settlement.payable_by_coverage)
    law = rules.state_law.get(claim.state or "")
    if law is None:
        return Calculation(claim, settlement, balance, [], None, None)
    history = history_of(claim, settlement, law)
    clock = Clock(law, claim.facts.loss, history, as_of, rules.surplus_lines)
    rates = rules.judgment_rate, rules.interest_rates.get(law.state)
    interest = interest_on(clock, claim.ledger.interest_paid, *rates)
    return Calculation(claim, settlement, balance, duties_of(clock), interest, clock)
