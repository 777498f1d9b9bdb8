"""Deciding an invented claim as the service would have, each step at its own time in the past."""

from dataclasses import replace
from datetime import date, datetime, timedelta
from typing import Any
from zlib import crc32

from cli.demo import team
from domain.claim.draft import Occasion
from domain.commands import parse_claim_file, parse_command
from domain.commands.approvals import ApprovePayment
from domain.commands.base import BaseCommand
from domain.commands.outcomes import ConfirmPayment
from domain.decide import Outcome, decide, open_claim
from domain.house_rules import HouseRules
from domain.values.actors import SYSTEM, Actor
from domain.values.days import start_of

ZONE = "America/Chicago"
DAYS_TO_ISSUE = 2
STILL_IN_THE_QUEUE = timedelta(days=5)


def lived(data: dict[str, Any], owner: str | None, rules: HouseRules, now: datetime) -> Outcome:
    """The owner sends each command on its day."""
    file = parse_claim_file(data | {"commands": []})
    history = _History(rules, now, crc32(file.claim_id.encode()))
    opening = Occasion(history.moment(file.loss.reported_on), team.INTAKE, rules)
    history.outcome = open_claim(file, opening, owner=owner)
    for each in sorted(data["commands"], key=lambda each: each["on"]):
        history.wait_until(at := history.moment(date.fromisoformat(each["on"])))
        history.send(parse_command(each), Actor(owner, "adjuster") if owner else team.INTAKE, at)
    history.wait_until(now)
    history.send((), SYSTEM, now)
    return replace(history.outcome, events=list(history.outcome.claim.events))


class _History:
    outcome: Outcome

    def __init__(self, rules: HouseRules, now: datetime, seed: int) -> None:
        self._rules, self._now, self._seed, self._steps = rules, now, seed, 0

    def moment(self, day: date) -> datetime:
        """In office hours."""
        self._steps += 1
        minutes = 9 * 60 + self._seed % 180 + 23 * self._steps
        return min(start_of(day, ZONE) + timedelta(minutes=minutes), self._now)

    def send(self, commands: BaseCommand | tuple[()], by: Actor, at: datetime) -> None:
        self.outcome = decide(self.outcome.claim, commands, Occasion(at, by, self._rules))

    def wait_until(self, moment: datetime) -> None:
        """Timers fire, supervisors approve, and finance issues each check."""
        while True:
            ledger, alarm = self.outcome.claim.ledger, self.outcome.alarm
            steps: list[tuple[datetime, BaseCommand | tuple[()], Actor]] = []
            for each in ledger.payments.values():
                morning = start_of(each.on, ZONE) + timedelta(hours=10)
                if each in ledger.unanswered:
                    number = f"Check {100_000 + crc32(each.id.encode()) % 900_000}"
                    issued = ConfirmPayment(payment=each.id, status="issued", reference=number)
                    steps.append((morning + timedelta(DAYS_TO_ISSUE), issued, team.FINANCE))
                elif (
                    each.status == "awaiting_approval" and self._now - morning > STILL_IN_THE_QUEUE
                ):
                    steps.append(
                        (morning + timedelta(1), ApprovePayment(payment=each.id), team.SUPERVISOR)
                    )
            steps.append((alarm.at if alarm else moment, (), SYSTEM))
            at, command, by = min(steps, key=lambda step: step[0])
            if at >= moment:
                return
            self.send(command, by, at)
