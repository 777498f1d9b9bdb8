"""Whether a claim's facts fit together. What cannot be true is refused; the rest is recorded."""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from difflib import get_close_matches

from domain.facts import Facts
from domain.facts.estimate import ADDITIONAL_KINDS, LOSS_OF_USE_KINDS, Item
from domain.facts.loss import Loss
from domain.facts.policy import Policy, sublimit_key
from domain.facts.structures import Structure
from domain.forms import BASE_POLICIES, FORMS, OPTIONS, base_policy_of, sublimits_of
from domain.forms.base_policy import KINDS_WITH_A_SUBLIMIT, Sublimit
from domain.law.library import labor_rule
from domain.values.money import dollars
from domain.values.refusal import Fault, suggest
from domain.values.workings import listed

MISSPELT = 0.85
"""How alike two names must be, so that "jewellery" does not leave jewelry without a limit."""
LIKE_A_PERCENTAGE = 25
"""No deductible is this few dollars, and no earthquake deductible is a higher percentage."""


def percentages_as_dollars(
    policy: Policy, names: Iterable[str] = ("wind_hail_deductible", "earthquake_deductible")
) -> Iterator[Fault]:
    """A 2 that was meant as 2% would pay thousands too much."""
    for name in names:
        given = getattr(policy, name)
        if isinstance(given, Decimal) and 0 < given <= LIKE_A_PERCENTAGE:
            meant = (given * 100 if given < Decimal("0.5") else given).normalize()
            advice = f"write {meant:f}% for a percentage, or give the whole amount"
            advice = "give the whole amount in dollars" if name == "deductible" else advice
            yield Fault(f"policy.{name}", f"is only {dollars(given)}; {advice}")


def terms_faults(policy: Policy, loss: Loss) -> Iterator[Fault]:
    if policy.form not in FORMS:
        yield Fault("policy.form", f"{policy.form!r} is not known; {suggest(policy.form, FORMS)}")
        return
    form, limits = FORMS[policy.form], policy.limits
    sections = (("policy.limits", vars(limits)), ("policy", vars(policy)))
    for option, forms in OPTIONS.items():
        for path, section in sections:
            given = section.get(option)
            if given is not None and given is not False and form.name not in forms:
                have = f"{listed(forms)} {'has' if len(forms) == 1 else 'have'}"
                message = f"only {have} this, not {form.name}; leave it out"
                yield Fault(f"{path}.{option}", message)
    if policy.base_policy is not None and policy.base_policy not in BASE_POLICIES:
        known = suggest(policy.base_policy, BASE_POLICIES)
        yield Fault("policy.base_policy", f"{policy.base_policy!r} is not known; {known}")
    yield from _misspelt_sublimits(policy)
    if policy.state and policy.state_of_address not in (None, policy.state):
        where = f"the property's address is in {policy.state_of_address}"
        yield Fault("policy.state", f"{where}; correct one of them")
    as_percentage = str in map(type, (policy.wind_hail_deductible, policy.earthquake_deductible))
    if as_percentage and limits.A is None and limits.blanket is None:
        yield Fault("policy.limits.A", "a percentage deductible is of this limit; add it")

    for index, structure in enumerate(policy.structures):
        if limits.of(policy.coverage_of(structure)) is None:
            yield Fault(
                f"policy.limits.{structure.coverage}",
                f"structure {structure.id!r} is under this limit, which is missing; add it",
            )
        if (structure.roof_replaced_year or 0) > loss.occurred_on.year:
            yield Fault(
                f"policy.structures[{index}].roof_replaced_year",
                "is after the loss; give the year of the last full replacement before it",
            )
    yield from form.faults(policy)


def _misspelt_sublimits(policy: Policy) -> Iterator[Fault]:
    """One that was meant to change the base policy's amount would change nothing."""
    base = base_policy_of(policy)
    usual = [each.name for each in base.sublimits] if base else []
    for name in (each for each in policy.sublimits or () if sublimit_key(each) not in usual):
        for near in get_close_matches(sublimit_key(name), usual, n=1, cutoff=MISSPELT):
            message = f"{name!r} is nearly the base policy's {near!r}; use that, or another name"
            yield Fault("policy.sublimits", message)


def estimate_faults(facts: Facts) -> Iterator[Fault]:
    structures, sublimits = facts.policy.structures_by_id, sublimits_of(facts.policy)
    for name in facts.total_losses:
        if name not in structures:
            yield Fault("total_loss", unknown_structure(facts, name))
    told: set[Fault] = set()
    for index, item in enumerate(facts.estimate or ()):
        if item.structure is not None and item.structure not in structures:
            yield Fault(f"items[{index}].structure", unknown_structure(facts, item.structure))
            continue
        faults = [*_sublimit_faults(item, sublimits), *_award_faults(facts, item)]
        if not item.denied:  # a line may be denied because the policy has nothing for it
            faults += _cover_faults(facts, item, structures.get(item.structure or ""), sublimits)
        yield from (fault.under(f"items[{index}]") for fault in faults if fault not in told)
        told.update(fault for fault in faults if fault.field == "structure")  # once is enough


def _award_faults(facts: Facts, item: Item) -> Iterator[Fault]:
    for structure, award in facts.awards.items():
        if item.id in award.lines and (item.structure != structure or not item.depreciates):
            fixed = f"the award at version {award.version} fixes this line as a repair"
            yield Fault("id", f"{fixed} of {structure!r}; use another id, or retract the award")


def _sublimit_faults(item: Item, sublimits: Mapping[str, Sublimit]) -> Iterator[Fault]:
    if item.sublimit is None:
        if item.kind in KINDS_WITH_A_SUBLIMIT and item.kind not in sublimits:
            for near in get_close_matches(item.kind, sublimits, n=1, cutoff=MISSPELT):
                message = f"the policy's sublimit {sublimits[near].name!r} may be for this line"
                yield Fault("sublimit", f"{message}; name it here, or rename it {item.kind}")
    elif (key := sublimit_key(item.sublimit)) not in sublimits:
        known = suggest(item.sublimit, (each.name for each in sublimits.values()))
        yield Fault("sublimit", f"the policy has no sublimit {item.sublimit!r}; {known}")
    elif key in ADDITIONAL_KINDS and key != item.kind:
        yield Fault("sublimit", f"only a line of the kind {key} is under it; change the kind")
    elif key != item.kind and item.kind in {*ADDITIONAL_KINDS, "code_upgrade"}:
        yield Fault("sublimit", f"{item.kind} has a limit of its own; leave this out")


def _cover_faults(
    facts: Facts, item: Item, structure: Structure | None, sublimits: Mapping[str, Sublimit]
) -> Iterator[Fault]:
    form, limits = FORMS[facts.policy.form], facts.policy.limits
    if item.labor and item.acv < item.labor and (rule := labor_rule(facts)) and rule.refuses:
        yield Fault(
            "actual_cash_value" if item.depreciation is None else "depreciation",
            f"labor cannot be depreciated ({rule.citation}); "
            f"leave an ACV of at least {dollars(item.labor)}",
        )
    if item.kind in ADDITIONAL_KINDS:
        if item.kind not in sublimits:
            missing = f"{item.kind} is paid under policy.sublimits.{item.kind}, which is missing"
            yield Fault("", f"{missing}; add it or a base_policy, or deny the line")
    elif item.kind in LOSS_OF_USE_KINDS:
        if limits.D is None:
            missing = f"{item.kind} is paid under policy.limits.D, which is missing"
            yield Fault("", f"{missing}; add the limit, or deny the line")
    elif structure is None:
        if limits.C is None:
            yield Fault(
                "",
                "an item with no structure is contents, and policy.limits.C is missing; "
                "name the structure or add the limit",
            )
    elif needs_value(facts, structure) and form.is_functional(item, facts):
        yield Fault(
            "structure",
            f"the 80% test ({form.clauses.insurance_to_value}) needs the "
            f"{form.measure} of {structure.id!r}; add it to the policy",
        )


def needs_value(facts: Facts, structure: Structure) -> bool:
    """Whether the 80% test applies to it, and lacks what the whole of it would cost."""
    form = FORMS[facts.policy.form]
    tested = form.clauses.insurance_to_value and form.qualifies(structure, facts.loss)
    return bool(tested) and form.value_of(structure) is None


def unknown_structure(facts: Facts, name: str) -> str:
    known = suggest(name, facts.policy.structures_by_id)
    return f"the policy has no structure {name!r}; amend the claim to add it. Otherwise, {known}"
