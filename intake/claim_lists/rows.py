"""One row of a claim list as a claim file."""

import re
from datetime import date, datetime
from decimal import Decimal
from itertools import zip_longest
from typing import Any

from domain.facts.estimate import KINDS_WITHOUT_STRUCTURE
from domain.facts.parties import Party
from domain.forms import FORMS
from domain.values.days import STATE_ZONES, day_in
from domain.values.money import MOST, percent
from domain.values.parsing import parse
from domain.values.refusal import Refusal
from intake.claim_lists import vocabulary
from intake.claim_lists.addresses import property_address
from intake.claim_lists.columns import FIELDS, first_heading
from intake.tables.cells import Row
from intake.tables.grid import Cell
from intake.tables.headers import plain

STRUCTURE = "house"
LEAST_DOLLAR_DEDUCTIBLE = 100


def claim_data(row: Row, default_zone: str) -> dict[str, Any]:
    """What cannot be read is left in `row.faults`."""
    form, state = row.read("form", vocabulary.form), row.read("state", vocabulary.state)
    address = property_address(row, state)
    home = state or (address["state"] if address else FORMS[form].state if form else None)
    zone = row.text("time_zone") if row.text("time_zone") in STATE_ZONES.values() else None
    zone = zone or STATE_ZONES.get(home or "", default_zone)
    loss = _present(
        occurred_on=_day(row, "occurred_on", zone),
        reported_on=_day(row, "reported_on", zone),
        peril=row.read("peril", vocabulary.peril),
        description=row.text("description"),
        force_of_nature=_force_of_nature(row),
        ensuing_fire=_is_yes(row, "ensuing_fire"),
        state_of_emergency=_is_yes(row, "state_of_emergency"),
    )
    limits = {letter: f"coverage_{letter.lower()}" for letter in "ABC"}
    limits |= {name: name for name in ("ordinance_or_law", "blanket")}
    policy = _present(
        number=_identifier(row, "policy_number"),
        form=form,
        **_insured(row),
        **_mortgagee(row),
        property_address=address,
        state=state,
        time_zone=row.text("time_zone"),
        limits=_present(**{k: row.amount(name) for k, name in limits.items()}, D=_loss_of_use(row)),
        deductible=_deductible(row),
        wind_hail_deductible=_amount_or_percentage(row, "wind_hail_deductible"),
        earthquake_deductible=_amount_or_percentage(row, "earthquake_deductible"),
        base_policy=row.read("base_policy", vocabulary.form),
        contents_replacement_cost=_is_yes(row, "contents_replacement_cost"),
        roof_at_acv=_is_yes(row, "roof_at_acv"),
        deductible_order=row.read("deductible_order", vocabulary.deductible_order),
        structures=[_structure(row, loss.get("occurred_on"))],
    )
    commands = [*_prior_payment(row), *_estimate(row, zone, form, loss.get("peril"))]
    if acknowledged_on := _day(row, "acknowledged_on", zone):
        commands.append({"type": "acknowledge_claim", "on": acknowledged_on})
    return _present(
        claim_id=_identifier(row, "claim_id"), policy=policy, loss=loss, commands=commands
    )


def point_at_columns(row: Row, refusal: Refusal) -> None:
    by_path = {column.path: name for name, column in FIELDS.items() if column.path}
    form = FORMS.get(row.read("form", vocabulary.form) or "")
    value = f"policy.structures[0].{form.measure if form else 'functional_replacement_cost'}"
    by_path |= {"items[0]": "actual_cash_value", "items[0].structure": by_path[value]}
    for fault in refusal.faults:
        name = by_path.get(re.sub(r"^commands\[\d\]\.", "", fault.field))
        if name and name not in row.headings:
            row.fault(None, f"{first_heading(name)}: {fault.message}")
        else:
            row.fault(name, fault.message)


def _present(**fields: Any) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value is not None}


def _one_line(name: str | None) -> str | None:
    return name and " ".join(name.split())


def _identifier(row: Row, name: str) -> str | None:
    text = row.verbatim(name)
    if text and re.fullmatch(r"(?i)\d([.,]\d+)?e\+\d+", text):
        row.fault(
            name, f"a spreadsheet has rounded this number to {text}; format the column as text"
        )
    return text


def _day(row: Row, name: str, zone: str) -> date | None:
    read = row.day(name)
    return day_in(zone, read) if isinstance(read, datetime) else read


def _is_yes(row: Row, name: str) -> bool | None:
    said = row.read(name, vocabulary.yes_or_no)
    return None if said is None else said == "yes"


def _force_of_nature(row: Row) -> bool | None:
    """The peril `fire` would lose what the word "wildfire" says."""
    said = _is_yes(row, "force_of_nature")
    return True if said is None and "wildfire" in plain(row.text("peril") or "") else said


def _insured(row: Row) -> dict[str, Any]:
    """An email address that cannot be used must not keep a claim out: letters can be printed."""
    name, email = _one_line(row.verbatim("insured")), row.text("email")
    if name and email:
        try:
            return {
                "insureds": [parse(Party, {"name": name, "email": email.removeprefix("mailto:")})]
            }
        except Refusal:
            row.notes.append("An email address that cannot be used was left out")
    return {"insured": name}


def _mortgagee(row: Row) -> dict[str, Any]:
    name = _one_line(row.text("mortgagee"))
    if re.fullmatch(r"(?i)y(es)?|true", name or ""):
        row.fault("mortgagee", "give the mortgagee's name, since it goes on the check")
    if not name or re.fullmatch(r"(?i)no?|0|false|paid off|no mortgagee?", name):
        return {}
    names = _listed(name)
    loans = _listed(_identifier(row, "loan_number") or "") if row.text("loan_number") else []
    if len(names) == 1 and not loans:
        return {"mortgagee": name}
    if loans and len(loans) != len(names):
        row.fault("loan_number", "give one for each mortgagee, with semicolons between")
    return {"mortgagees": [_present(name=n, loan_number=no) for n, no in zip_longest(names, loans)]}


def _listed(text: str) -> list[str]:
    return [each.strip() for each in text.split(";") if each.strip()]


def _loss_of_use(row: Row) -> Decimal | None:
    """Words, such as "actual loss sustained", give no limit, so its lines will be refused."""
    if "%" in (text := row.text("coverage_d") or ""):
        rate, limit = row.quantity("coverage_d"), row.amount("coverage_a") or row.amount("blanket")
        return percent(rate, limit) if rate is not None and limit else None
    if re.search(r"(?i)[a-z]{2}", text.replace("USD", "")):
        row.notes.append("A Coverage D that is not an amount was left out")
        return None
    return row.amount("coverage_d")


def _deductible(row: Row) -> Decimal | str | None:
    """A percentage is of Coverage A."""
    given = _amount_or_percentage(row, "deductible")
    if isinstance(given, str) and (limit := row.amount("coverage_a")):
        return percent(Decimal(given.removesuffix("%")), limit)
    return given


def _amount_or_percentage(row: Row, name: str) -> Decimal | str | None:
    if "%" in (row.text(name) or ""):
        rate = row.quantity(name)
        return None if rate is None else f"{rate.normalize():f}%"
    amount = row.amount(name)
    if amount and amount < LEAST_DOLLAR_DEDUCTIBLE and "$" not in str(row.values[name]):
        if amount >= 1 and "%" in row.headings.get(name, ""):
            return f"{amount.normalize():f}%"
        row.fault(name, f"{row.text(name)} could be dollars or a percentage; write it with $ or %")
    return amount


def _structure(row: Row, occurred_on: date | None) -> dict[str, Any]:
    def whole(cell: Cell) -> int:
        number = cell.year if isinstance(cell, date) else row.habits.number(cell)
        if number != int(number) or number < 0:
            raise ValueError(f"{cell} is not a whole number of years")
        return int(number)

    year, age = row.read("roof_replaced_year", whole), row.read("roof_age", whole)
    if year is None and age is not None and occurred_on:
        year = occurred_on.year - age
    return _present(
        id=STRUCTURE,
        coverage="A",
        kind=row.read("structure_kind", vocabulary.structure_kind) or "residence",
        functional_replacement_cost=row.amount("functional_replacement_cost"),
        replacement_cost=row.amount("dwelling_replacement_cost"),
        below_grade_cost=row.amount("below_grade_cost"),
        insured_interest=row.amount("insured_interest"),
        permanent_foundation_and_roof=_is_yes(row, "permanent_foundation_and_roof"),
        roofing=row.read("roofing", vocabulary.roofing),
        roof_replaced_year=year,
    )


def _prior_payment(row: Row) -> list[dict[str, Any]]:
    amount, reference = row.amount("paid"), row.text("paid_reference") or "paid before import"
    command = {"type": "record_prior_payment", "amount": amount, "reference": reference}
    return [command] if amount else []


def _estimate(row: Row, zone: str, form: str | None, peril: str | None) -> list[dict[str, Any]]:
    names = ("replacement_cost", "functional_cost", "actual_cash_value", "depreciation")
    item = _present(**{name: row.amount(name) for name in names})
    if not any(item.values()):
        return []
    if {"replacement_cost", "actual_cash_value", "depreciation"} <= item.keys():
        depreciation = abs(item.pop("depreciation"))
        if item["replacement_cost"] - depreciation != item["actual_cash_value"]:
            row.fault("actual_cash_value", "is not the estimate less its depreciation")
    if item.get("actual_cash_value", 0) > item.get("replacement_cost", MOST):
        row.notes.append(
            "An ACV above its estimate counts as that estimate; check for swapped columns"
        )
    kind = row.read("item_kind", vocabulary.item_kind)
    if not row.text("item_kind") and form and peril and FORMS[form].settles_roof_apart(peril):
        message = f"under {form} a roof settles by its own schedule, so say roof or building"
        row.fault(None, f"{first_heading('item_kind')}: {message}")
    structure = None if kind in KINDS_WITHOUT_STRUCTURE else STRUCTURE
    item |= _present(id="1", kind=kind, structure=structure)
    return [_present(type="record_estimate", on=_day(row, "estimated_on", zone), items=[item])]
