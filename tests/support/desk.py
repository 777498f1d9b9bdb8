"""A claim decided one command at a time in memory, as the service would."""

from datetime import UTC, datetime, time, timedelta

from domain.claim.draft import Occasion
from domain.claim.view import view_of
from domain.commands import parse_claim_file, parse_commands
from domain.decide import decide, open_claim
from domain.house_rules import HouseRules
from domain.values.actors import Actor
from tests.support.builders import LOSS

INTAKE = Actor("intake system", "intake")
ADJUSTER = Actor("an adjuster", "adjuster")
FINANCE = Actor("a clerk", "finance")
SUPERVISOR = Actor("a supervisor", "supervisor")
SECOND_SUPERVISOR = Actor("another supervisor", "supervisor")


def midday(number):
    return datetime.combine(LOSS + timedelta(days=number), time(18), UTC)


class Desk:
    def __init__(self, file, on=10, by=SUPERVISOR, **rules):
        self.on, self.rules = on, HouseRules(**rules)
        self.outcome = open_claim(parse_claim_file(file), Occasion(midday(on), by, self.rules))

    def send(self, commands, on=None, by=SUPERVISOR):
        return self._decide(parse_commands(commands), on, by)

    def wait_until(self, on):
        return self._decide((), on, SUPERVISOR)

    def _decide(self, commands, on, by):
        """Returns the types of the new events."""
        self.on = on or self.on
        self.outcome = decide(self.claim, commands, Occasion(midday(self.on), by, self.rules))
        return [event.type for event in self.outcome.events]

    @property
    def claim(self):
        return self.outcome.claim

    @property
    def view(self):
        return view_of(self.outcome.calculation)

    @property
    def payments(self):
        return [(each.kind, str(each.amount), each.status) for each in self.view.payments]

    @property
    def letters(self):
        return list(self.claim.handling.letters.values())

    @property
    def doubts(self):
        return [each.kind for each in self.view.doubts]

    @property
    def statuses(self):
        return [(amount, status) for _, amount, status in self.payments]
