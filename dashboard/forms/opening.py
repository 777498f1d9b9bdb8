"""The form that opens a claim: the dozen fields that matter, with the rest folded away."""

import re
from dataclasses import replace
from itertools import product

from dashboard.forms.base import Data
from dashboard.forms.fields import Field, Section
from dashboard.forms.filled import Filled
from dashboard.forms.terms import TERMS, as_asked, complete_terms, require_whole_deductible
from domain.commands import ClaimFile, parse_claim_file
from domain.facts import Facts
from domain.facts.parties import Address
from domain.facts.policy import Policy
from domain.forms import FORMS
from domain.values.refusal import Fault, Refusal, refuse

ADDRESS = "policy.property_address"
_REBUILD = "policy.structures[0].functional_replacement_cost"
_ONE_LINE = re.compile(r"([^,]+),(?:(.+),)?([^,]+?)[, ]+([A-Za-z]{2})[, ]+(\d{5}(?:-\d{4})?)")
_DETAILS = {"address": "address.street"} | {n: n for n in ("loan_number", "phone", "email")}
_EXAMPLE = "1 Main St, Dallas, TX 75201"

SECTIONS = [
    Section(
        "The claim",
        [
            Field("claim_id", "Claim number", hint="One is made if you leave it.", optional=True),
            Field("owner", "Owner", "staff", options=[("", "Whoever has the fewest")]),
            Field("catastrophe", "Catastrophe", hint="Your own name for the storm.", optional=True),
            Field(ADDRESS, "Property address", hint=f"Such as {_EXAMPLE}.", optional=True),
        ],
    ),
    *(each for each in TERMS if not each.fields[0].name.startswith(ADDRESS)),
]
_FIRST = (
    *("policy.number", "policy.form", "policy.insureds[0].name", ADDRESS),
    *("policy.mortgagees[0].name", "policy.limits.A", "policy.deductible"),
    *(
        "policy.wind_hail_deductible",
        _REBUILD,
        "loss.occurred_on",
        "loss.reported_on",
        "loss.peril",
    ),
)
_FIELDS = {f"{s.rows}[0].{f.name}" if s.rows else f.name: f for s in SECTIONS for f in s.fields}
LIFTED = {path: _FIELDS[path] for path in _FIRST} | {
    "policy.limits.A": replace(_FIELDS["policy.limits.A"], optional=False),
    _REBUILD: replace(
        _FIELDS[_REBUILD],
        label="Cost to rebuild the house",
        hint="For the 80% test. It can wait until the estimate.",
    ),
}


def with_policy(filled: Filled, known: Facts | None) -> None:
    """Every field of the policy, so that nothing stays of one that was filled in before."""
    policy: Data = {"number": filled.typed["policy.number"], "structures": [{"id": "house"}]}
    if known:
        policy = as_asked(known)["policy"] | {"property_address": known.policy.property_address}
    copied = Filled.starting(filled.sections, {"policy": policy})
    filled.typed = {p: v for p, v in filled.typed.items() if not p.startswith("policy.")}
    filled.typed |= copied.typed
    filled.row_counts = copied.row_counts
    if whole := filled.typed.pop("policy.structures[0].replacement_cost", None):
        filled.typed[_REBUILD] = whole


def require_own_details(new: Policy, source: Policy) -> None:
    """A name that was typed over must not keep the details of the one before it."""
    faults = []
    for role, now, before in (
        ("insureds", new.all_insureds, source.all_insureds),
        ("mortgagees", new.all_mortgagees, source.all_mortgagees),
    ):
        known = {each.key for each in before}
        for (place, party), old in product(enumerate(now), before):
            for name, path in _DETAILS.items():
                detail = getattr(party, name, None)
                if party.key not in known and detail and detail == getattr(old, name):
                    message = f"this was filled in for {old.name!r}; change it, or clear it"
                    faults.append(Fault(f"policy.{role}[{place}].{path}", message))
    if faults:
        raise Refusal(faults)


def left_behind(new: Policy, source: Policy) -> list[str]:
    """The folded fields that still name someone of the filled-in household."""
    known = {each.key for each in source.all_insureds}
    places = (n for n, each in enumerate(new.all_insureds) if n and each.key in known)
    return [f"policy.insureds[{n}].name" for n in places]


def claim_file(data: Data, claim_id: str, owner: str | None) -> ClaimFile:
    policy, commands = data["policy"], []
    data.pop("owner", None)
    if owner:
        commands.append({"type": "assign_claim", "owner": owner})
    if catastrophe := data.pop("catastrophe", None):
        commands.append({"type": "name_catastrophe", "catastrophe": catastrophe})
    if line := policy.pop("property_address", None):
        policy["property_address"] = _address(line)
    form = FORMS.get(policy.get("form"))
    for house in policy["structures"][:1]:
        if form and form.measure not in house and "functional_replacement_cost" in house:
            house[form.measure] = house.pop("functional_replacement_cost")
    complete_terms(data)
    file = parse_claim_file(data | {"claim_id": claim_id, "commands": commands})
    require_whole_deductible(file.policy)
    return file


def _address(line: str) -> Data:
    if not (found := _ONE_LINE.fullmatch(line)):
        raise refuse(ADDRESS, f"give the street, city, state and ZIP code, such as {_EXAMPLE}")
    names = [name for name in Address.model_fields if name != "country"]
    return {name: part.strip() for name, part in zip(names, found.groups(), strict=True) if part}
