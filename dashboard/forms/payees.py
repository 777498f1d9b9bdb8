"""The forms that say who is paid: a party, a direction to pay, a payment outside the policy."""

from collections.abc import Mapping
from dataclasses import asdict, replace

from dashboard.forms.asking import address_fields, short_first
from dashboard.forms.base import CommandForm, Data
from dashboard.forms.fields import Field, Section, tucked, verbatim
from domain.claim import Claim
from domain.claim.parties import parties_of
from domain.facts.parties import VENDORS, party_key
from domain.settlement.counted import as_counted
from domain.values.refusal import refuse


class PartyForm(CommandForm):
    def sections(self, claim: Claim) -> list[Section]:
        fields = self.fields(claim)
        who = [fields.pop("role"), *fields.values(), Field("editing", "Party", "hidden")]
        return [Section("", who), Section("Mailing address", address_fields("address."))]

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        known = claim.facts.parties.get(party_key(query.get("party", "")))
        return known.model_dump(mode="json") | {"editing": known.name} if known else {}

    def complete(self, claim: Claim, data: Data) -> None:
        """A party is known by name, so a slip in it would add one, or overwrite another."""
        editing, key = data.pop("editing", None), party_key(data.get("name", ""))
        known = claim.facts.parties.get(key)
        if editing and key and key != party_key(editing):
            raise refuse("name", f"to change a name, remove {editing!r} and add the new one")
        if known and not editing:
            raise refuse("name", f'{known.name!r} is on the claim already; use "Edit" beside them')


class DirectionForm(CommandForm):
    def sections(self, claim: Claim) -> list[Section]:
        facts, fields = claim.facts, self.fields(claim)
        ways = [("jointly", "Jointly with the insured"), ("alone", "Alone")]
        fields["way"] = replace(fields["way"], label="How", options=[("", "Choose one"), *ways])
        if not facts.policy.all_mortgagees:
            del fields["mortgagees_agreed"]
        directed = {i: facts.parties[k].name for k, d in facts.directions.items() for i in d.items}
        lines = [(item, directed.get(item.id)) for item in as_counted(facts).estimate or ()]
        ticks = Field("items", "Lines", "checks", optional=True)
        return [
            Section("", short_first(*fields.values())),
            Section("For these lines", [ticks], template="forms/directed.html", shows=lines),
        ]

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        vendors = [each for each in parties_of(claim.facts) if each.role in VENDORS]
        match [each for each in vendors if query.get("vendor", each.name) == each.name]:
            case [only]:
                return {"vendor": only.name, **(asdict(only.direction) if only.direction else {})}
        return {}

    def complete(self, claim: Claim, data: Data) -> None:
        if "items" not in data:
            raise refuse("items", "tick the lines that the direction is for")


class OutsidePaymentForm(CommandForm):
    def sections(self, claim: Claim) -> list[Section]:
        names = verbatim(dict.fromkeys(each.name for each in parties_of(claim.facts)))
        payees = [
            Field("payees", "On the claim", "checks", options=names),
            Field("other_payee", "Someone else", hint="They are named first.", optional=True),
            *tucked("Their address, if the claim has none", address_fields("address.")),
        ]
        about = "It is mailed to the first of them."
        return [*super().sections(claim), Section("Payees", payees, about=about)]

    def complete(self, claim: Claim, data: Data) -> None:
        data["payees"] = [*filter(None, [data.pop("other_payee", None)]), *data["payees"]]
        if not data["payees"]:
            raise refuse("payees", "tick a payee, or name someone else")
