from dataclasses import replace
from typing import Annotated, Literal

import pytest
from pydantic import StrictBool, StrictInt

from dashboard.audit import details_of
from dashboard.forms.asking import fields_of
from dashboard.forms.base import CommandForm
from dashboard.forms.commands import COMMAND_FORMS
from dashboard.forms.filled import Filled
from dashboard.forms.terms import TERMS
from domain.commands import parse_command
from domain.commands.base import BaseCommand
from domain.facts.coverages import Limits
from domain.facts.loss import Loss
from domain.facts.parties import Address, Mortgagee, Party
from domain.facts.policy import Policy
from domain.facts.structures import Structure
from domain.values.days import Day
from domain.values.money import Money
from domain.values.record import Ask, Label, Name, Reason, Record
from tests.support.builders import (
    HO3,
    WA,
    address,
    bill,
    claim,
    code_upgrade,
    command,
    contents,
    estimate,
    item,
)
from tests.support.desk import Desk

CLAIM = Desk(claim(WA, estimate(item(), code_upgrade()), mortgagee="Example Bank")).claim
WHOLE_FILE = claim(
    HO3,
    estimate(
        item(paid_when_incurred=True, recoverable=False, labor="100"),
        item("900", None, id="2", denied="Wear"),
        item("900", "800", id="3", sublimit="Mold"),
        contents("900", "500", repair_cost="200"),
        bill("living_expense", "700"),
    ),
    insured=None,
    insureds=[{"name": "A Sample", "address": address("2 Away St")}, {"name": "B Sample"}],
    mortgagees=[{"name": "Example Bank", "loan_number": "007", "email": "a@example.com"}],
    property_address=address(),
    limits={"A": "300000", "C": "150000", "D": "60000"},
    sublimits={"Mold": "5000"},
    contents_replacement_cost=True,
    earthquake_deductible="10%",
)
WHOLE = Desk(WHOLE_FILE).claim


class RecordInspection(BaseCommand):
    """Someone looked at the damage."""

    recorded_as = "inspection_recorded"
    type: Literal["record_inspection"] = "record_inspection"
    findings: Reason | None = None
    structure: Label
    inspector: Annotated[Name, Ask("Who went", "Their full name.")]
    inspected_on: Day
    fee: Money | None = None
    photos: StrictInt
    way: Literal["ladder", "drone"]
    seen: tuple[Literal["roof", "attic"], ...]
    insured_present: StrictBool = True
    habitable: StrictBool | None = None


def test_a_plain_commands_form_follows_from_its_fields():
    form = CommandForm(RecordInspection)
    assert (form.title, form.about) == ("Record inspection", "Someone looked at the damage.")
    [section] = form.sections(CLAIM)
    assert [(f.label, f.kind, f.optional, [v for v, _ in f.options]) for f in section.fields] == [
        ("Structure", "select", False, ["", "house"]),
        ("Who went", "text", False, []),
        ("Inspected on", "date", False, []),
        ("Fee", "money", True, []),
        ("Photos", "number", False, []),
        ("Way", "select", False, ["", "ladder", "drone"]),
        ("Habitable", "flag", True, ["", "yes", "no"]),
        ("Received on", "date", True, []),
        ("Findings", "long", True, []),
        ("Seen", "checks", False, ["roof", "attic"]),
        ("Insured present", "check", False, []),
    ]


def test_what_is_typed_in_such_a_form_is_its_command():
    typed = {"structure": "house", "inspector": "Sample", "inspected_on": "2025-04-15"}
    typed |= {"fee": "$1,250", "photos": 12, "way": "drone", "seen": ["roof"], "habitable": False}
    sections = CommandForm(RecordInspection).sections(CLAIM)
    assert RecordInspection(**Filled.starting(sections, typed).data()) == RecordInspection(
        **typed | {"fee": "1250"}
    )


def test_what_no_single_input_can_hold_is_left_to_a_subclass():
    class Nested(Record):
        names: list[Label] | None = None
        amounts: dict[Literal["A", "B"], Money]
        loss: Loss

    assert fields_of(Nested) == {}


def test_the_audit_trail_words_a_choice_as_its_form_did():
    said = {"structure": "a_b", "inspector": "c", "inspected_on": "2025-04-15", "photos": 1}
    inspection = RecordInspection(**said, way="drone", seen=["roof", "attic"])
    shown = dict(details_of(replace(CLAIM.events[0], data=inspection)))
    assert (shown["Way"], shown["Seen"], shown["Structure"]) == ("Drone", "Roof, Attic", "a_b")


def paths(sections):
    return {".".join(filter(None, (s.rows, f.name))) for s in sections for f in s.fields}


@pytest.mark.parametrize("form", COMMAND_FORMS.values(), ids=COMMAND_FORMS)
def test_a_form_asks_for_every_field_of_its_command(form):
    asked = {path.partition(".")[0] for path in paths(form.sections(WHOLE) + form.sections(CLAIM))}
    fields = set(form.command.model_fields) - {"type", "on"}
    assert asked >= fields, "this command needs a subclass of CommandForm"


def test_the_terms_ask_for_every_field_since_an_amendment_erases_what_it_omits():
    records = {"loss": Loss, "policy": Policy, "policy.limits": Limits}
    records |= {"policy.structures": Structure, "policy.property_address": Address}
    records |= {"policy.insureds": Party, "policy.insureds.address": Address}
    records |= {"policy.mortgagees": Mortgagee, "policy.mortgagees.address": Address}
    every = {f"{path}.{name}" for path, record in records.items() for name in record.model_fields}
    in_other_shapes = {"policy.insured", "policy.mortgagee", "policy.sublimits"}
    assert paths(TERMS) >= every - set(records) - in_other_shapes


def sent_untouched(name, shown):
    form = COMMAND_FORMS[name]
    data = Filled.starting(form.sections(shown), form.starting_data(shown, {})).data()
    form.complete(shown, data)
    return parse_command(command(name) | data)


@pytest.mark.parametrize("shown", [CLAIM, WHOLE], ids=["short", "whole"])
def test_a_form_that_is_sent_untouched_changes_nothing(shown):
    assert sent_untouched("amend_claim", shown).policy == shown.facts.policy
    assert sent_untouched("record_estimate", shown).items == shown.facts.estimate
