"""The people and systems that open claims and send commands, with no sense at all."""

import re
from collections import Counter

from domain.commands import COMMAND_TYPES
from tests.simulator.inventing import Inventor
from tests.simulator.judging import ORDERED
from tests.simulator.office import PEOPLE

BUSY_CLAIMS = 3
EVENT_COMMANDS = {command.recorded_as: name for name, command in COMMAND_TYPES.items()}
ABOUT_MONEY = re.compile("pay|estimate|interest|hold$|recovery|amend|completion|doubt|party")

NOT_SENT_AGAIN = (None, "send_letter", "withdraw_letter", "accept_submission", "close_submission")
"""What these recorded is in the feed by itself."""


class Handlers:
    def __init__(self, office, random, favored):
        self.office, self.random, self.inventor = office, random, Inventor(random)
        self.favored = favored
        self.files = {}
        self.accepted = Counter()

    async def open_claim(self):
        file = self.inventor.claim_file(len(self.files), self.office.today)
        self.files[file["claim_id"]] = file
        who = self.random.choice(["intake", "adjuster", "supervisor"])
        await self.office.send(who, file["claim_id"], file, self.random.random() < 0.3)

    async def send_commands(self):
        pick = self.random.choice
        claim_id = pick(list(self.files)[-BUSY_CLAIMS:] * 9 + list(self.files))
        if not (seen := await self.office.look_at(claim_id)):
            await self.office.drain_inbox()
            return
        odds = [self._odds(command, seen) for command in COMMAND_TYPES.values()]
        names = self.random.choices(list(COMMAND_TYPES), odds, k=pick([1, 1, 1, 1, 2, 3]))
        seen["file"] = self.files[claim_id]
        commands = [self.inventor.command(name, seen, self.office.today) for name in names]
        if commands := [each for each in commands if self._made_true(each)]:
            able = [p for p in PEOPLE if all(PEOPLE[p] in COMMAND_TYPES[n].roles for n in names)]
            who, by_inbox = pick(able * 12 + list(PEOPLE)), self.random.random() < 0.25
            body = commands if len(commands) > 1 else commands[0]
            answer = await self.office.send(who, claim_id, body, by_inbox)
            self.accepted.update(each["type"] for each in commands if answer.status_code == 200)

    async def send_again(self, feed):
        """After a restore. The carrier's copy of the feed has what the backup lacks."""
        for claim_id, before in feed.items():
            seen = await self.office.look_at(claim_id)
            if before and not seen:
                await self.office.send("intake", claim_id, self.files[claim_id] | {"commands": []})
            kept = seen["events"] if seen else []
            for event in before["events"] if before else []:
                name = EVENT_COMMANDS.get(event["type"])
                if event["type"] in ORDERED and event["data"] in [each["data"] for each in kept]:
                    continue  # an earlier restore sent it again, and its key would now say so
                if (
                    name not in NOT_SENT_AGAIN
                    and event not in kept
                    and "status" not in event["data"]
                ):
                    who = event["actor"] if event["actor"] in PEOPLE else "intake"  # the mailroom
                    await self.office.send(who, claim_id, {"type": name, **event["data"]})
                    await self.office.look_at(claim_id)  # sent later, it can bear more interest

    async def free_all(self):
        for claim_id in self.files:
            await self.office.send("supervisor", claim_id, {"type": "lift_hold", "reason": "x"})

    async def clear_doubts(self):
        for claim_id in self.files:
            for doubt in (await self.office.view_of(claim_id) or {}).get("doubts", []):
                cleared = {"type": "clear_doubt", "kind": doubt["kind"], "reason": "x"}
                if doubt["kind"] == "unclear_payment":
                    cleared = self.office.bank.entry(doubt["subject"]).as_command()
                if doubt["kind"] == "already_paid":
                    cleared = {"type": "void_payment", "payment": doubt["subject"], "reason": "x"}
                await self.office.send("auditor", claim_id, cleared)

    def _odds(self, command, seen):
        """What the claim calls for is likeliest, then what is yet untried or touches money."""
        name, wanted = command.type_name(), {task["kind"] for task in seen["tasks"]}
        if name == "reopen_claim" and seen["stage"] in ("denied", "withdrawn"):
            return 40
        if command.suggested_for in wanted or name in self.favored:
            return 25
        return 4 if ABOUT_MONEY.search(name) or not self.accepted[name] else 1

    def _made_true(self, command):
        """People err, but nobody makes up the bank's word. False if the bank has none."""
        if not {"payment", "status"} <= command.keys():
            return True
        if entry := self.office.bank.entry(command["payment"]):
            known = {"status": entry.status, "reference": entry.reference}
            known |= {"amount": str(entry.amount), "kind": entry.kind}
            known |= {"coverage": entry.as_command()["coverage"]} if "coverage" in command else {}
            fields = COMMAND_TYPES[command["type"]].model_fields
            command |= {name: value for name, value in known.items() if name in fields}
        # One that waited in the inbox could be overtaken, and so become untrue.
        return bool(entry) and entry.is_final
