"""Amending the policy or the loss: all of it, or one fact where the claim shows it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from dashboard.forms.base import CommandForm, Data
from dashboard.forms.fields import Field, Section
from dashboard.forms.terms import (
    TERMS,
    amended,
    as_asked,
    complete_terms,
    fields_under,
    require_whole_deductible,
)
from domain.claim import Claim
from domain.commands.base import BaseCommand
from domain.commands.corrections import AmendClaim
from domain.values.parsing import parse
from domain.values.refusal import refuse


class AmendmentForm(CommandForm):
    always_previewed = True

    def sections(self, claim: Claim) -> list[Section]:
        return [*TERMS, *super().sections(claim)]

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        return as_asked(claim.facts)

    def complete(self, claim: Claim, data: Data) -> None:
        complete_terms(data)

    def commands(self, claim: Claim, data: Data) -> list[BaseCommand]:
        self.complete(claim, data)
        amendment = parse(AmendClaim, data)
        require_whole_deductible(amendment.policy or claim.facts.policy, claim.facts.policy)
        return [amendment]


class EditForm(AmendmentForm):
    """Only the fields at `paths`. The audit trail says what changed, so it asks for no reason."""

    always_previewed = False

    def __init__(self, paths: Sequence[str]) -> None:
        super().__init__(AmendClaim)
        self.paths, self.title = paths, "Correct the claim"

    def asked(self, claim: Claim) -> list[Field]:
        if not (fields := list(fields_under(claim.facts, self.paths))):
            raise refuse("", "the claim has no such field", "not_found")
        return [replace(each, hint="") if each.tucked else each for each in fields]

    def sections(self, claim: Claim) -> list[Section]:
        return [Section("", self.asked(claim))]

    def complete(self, claim: Claim, data: Data) -> None:
        data |= amended(claim.facts, self.asked(claim), data) | {"reason": "Corrected."}
