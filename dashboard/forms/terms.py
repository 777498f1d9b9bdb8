"""The policy and the loss, as asked when a claim is opened or amended."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Annotated

from dashboard.forms.asking import address_fields, fields_of, short_first
from dashboard.forms.base import Data
from dashboard.forms.fields import Field, Section, tucked, verbatim
from dashboard.forms.filled import Filled, flatten
from dashboard.words import ZONES, zone
from domain.claim.validation import percentages_as_dollars
from domain.facts import Facts
from domain.facts.coverages import Limits
from domain.facts.loss import Loss
from domain.facts.parties import Mortgagee, Party
from domain.facts.policy import Policy, sublimit_key
from domain.facts.structures import Structure
from domain.forms import BASE_POLICIES, FORMS
from domain.values.days import STATE_ZONES
from domain.values.money import Money
from domain.values.parsing import parse
from domain.values.record import Ask, Label, Record
from domain.values.refusal import Refusal, refuse


class _Sublimit(Record):
    name: Annotated[Label, Ask("Sublimit", "Such as mold or water backup.")]
    amount: Money


def _party(record: type[Party], label: str, fold: str) -> list[Field]:
    fields = fields_of(record)
    name, contact = fields.pop("name"), [fields.pop("phone"), fields.pop("email")]
    name = replace(name, label=label, optional=record is Mortgagee)
    if record is Mortgagee:
        return [name, *fields.values(), *tucked(fold, [*address_fields("address."), *contact])]
    return [name, *contact, *tucked(fold, address_fields("address."))]


_POLICY = fields_of(
    Policy,
    "policy.",
    form=verbatim(FORMS),
    state=verbatim(sorted(STATE_ZONES)),
    base_policy=verbatim(BASE_POLICIES),
    time_zone=[(name, zone(name)) for name in ZONES],
)
del _POLICY["policy.insured"], _POLICY["policy.mortgagee"]  # each is asked for as a list
_MAIN = [_POLICY.pop(f"policy.{name}") for name in ("number", "form", "base_policy", "state")]
_DEDUCTIBLES = [_POLICY.pop(name) for name in list(_POLICY) if name.endswith("deductible")]

TERMS = (
    Section("Loss", [*fields_of(Loss, "loss.").values()]),
    Section("Policy", [*_MAIN, *tucked("Options", short_first(*_POLICY.values()))]),
    Section(
        "The property",
        address_fields("policy.property_address."),
        about="Checks are mailed here, unless the insured has another address. It can wait.",
    ),
    Section(
        "Insureds",
        _party(Party, "Insured", "Mail goes to another address"),
        rows="policy.insureds",
        row_name="insured",
    ),
    Section(
        "Mortgagees",
        _party(Mortgagee, "Mortgagee", "Address, phone and email"),
        rows="policy.mortgagees",
        row_name="mortgagee",
        about="In order of precedence.",
    ),
    Section(
        "Limits and deductibles", [*fields_of(Limits, "policy.limits.").values(), *_DEDUCTIBLES]
    ),
    Section(
        "Sublimits",
        [*fields_of(_Sublimit).values()],
        rows="policy.sublimits",
        row_name="sublimit",
        least_rows=0,
        about="Those that the base policy lacks, or has at another amount.",
    ),
    Section(
        "Structures",
        short_first(*fields_of(Structure).values()),
        rows="policy.structures",
        row_name="structure",
    ),
)


def as_asked(facts: Facts) -> Data:
    policy = facts.policy
    lists = {
        "insureds": [each.model_dump(mode="json") for each in policy.all_insureds],
        "mortgagees": [each.model_dump(mode="json") for each in policy.all_mortgagees],
        "sublimits": [{"name": n, "amount": a} for n, a in (policy.sublimits or {}).items()],
    }
    loss = facts.loss.model_dump(mode="json")
    return {"policy": policy.model_dump(mode="json") | lists, "loss": loss}


def fields_under(facts: Facts, paths: Iterable[str]) -> Iterator[Field]:
    """The terms' fields at or below the paths, each named by its whole path."""
    filled = Filled.starting(TERMS, as_asked(facts))
    every = [
        replace(f, name=p + f.name) for s in TERMS for p in filled.prefixes(s) for f in s.fields
    ]
    for path in paths:
        yield from (each for each in every if f"{each.name}.".startswith(f"{path}."))


def amended(facts: Facts, fields: Iterable[Field], data: Data) -> Data:
    """The whole terms, with what `data` says in those fields."""
    whole, said = Filled.starting(TERMS, as_asked(facts)), dict(flatten("", data))
    whole.typed |= {each.name: said.get(each.name, []) for each in fields}
    complete_terms(terms := whole.data())
    return terms


def require_whole_deductible(policy: Policy, before: Policy | None = None) -> None:
    """The other deductibles may be percentages, so the domain refuses the same slip in them."""
    if before is None or before.deductible != policy.deductible:
        for fault in percentages_as_dollars(policy, ["deductible"]):
            raise Refusal([fault])


def complete_terms(data: Data) -> None:
    """From the form's rows to the claim file's shapes. A lone name is written the short way."""
    data.setdefault("loss", {})
    policy = data["policy"]
    policy.setdefault("limits", {})
    policy["insureds"] = policy["insureds"] or [{}]
    policy["mortgagees"] = policy["mortgagees"] or None
    for short in ("insured", "mortgagee"):
        match policy[f"{short}s"]:
            case [{"name": name, **more}] if not more:
                policy[short], policy[f"{short}s"] = name, None
    policy["sublimits"] = _sublimits(policy["sublimits"]) or None


def _sublimits(rows: list[Data]) -> dict[str, Decimal]:
    found: dict[str, Decimal] = {}
    for index, row in enumerate(rows):
        try:
            sublimit = parse(_Sublimit, row)
            if sublimit_key(sublimit.name) in map(sublimit_key, found):
                raise refuse("name", "is given twice; keep one")
        except Refusal as refusal:
            raise refusal.under(f"policy.sublimits[{index}]") from None
        found[sublimit.name] = sublimit.amount
    return found
