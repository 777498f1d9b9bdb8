"""A note, with a follow-up if it needs one."""

from dataclasses import replace

from dashboard.forms.asking import fields_of
from dashboard.forms.base import CommandForm, Data
from dashboard.forms.fields import Section
from domain.claim import Claim
from domain.commands.base import BaseCommand
from domain.commands.follow_ups import SetFollowUp
from domain.values.parsing import parse
from domain.values.refusal import refuse


class NoteForm(CommandForm):
    def sections(self, claim: Claim) -> list[Section]:
        diary = fields_of(SetFollowUp)
        later = [replace(diary["due_on"], optional=True), diary["person"]]
        return [Section("", [self.fields(claim)["text"], *later])]

    def commands(self, claim: Claim, data: Data) -> list[BaseCommand]:
        if "person" in data and "due_on" not in data:
            raise refuse("due_on", "give the day on which they are to follow up")
        note = super().commands(claim, {"text": data["text"]} if "text" in data else {})
        return [*note, parse(SetFollowUp, data)] if "due_on" in data else note
