"""What is true and on record, but moves no amount."""

from collections.abc import Iterator
from decimal import Decimal

from domain.facts import Facts
from domain.forms.form import Form
from domain.forms.windows import Condition, Deadline
from domain.settlement.by_statute import conditions_for, paid_as_repaired
from domain.settlement.contents import replaceable
from domain.settlement.functional import item_ids
from domain.settlement.labor import on_labor
from domain.settlement.portions import describe
from domain.values.money import dollars, total
from domain.values.workings import Remark

_NOT_NEEDED = {"contract_repair": "repair contract", "claim_holdback": "holdback claim"}
_ANSWERS = {None: "awaits the insurer's answer", "agreed": "was agreed", "refused": "was refused"}


def on_the_record(form: Form, facts: Facts, conditions: list[Condition]) -> Iterator[Remark]:
    asked_for = {condition.command for condition in conditions}
    for command, thing in _NOT_NEEDED.items():
        if command in facts.first_received and command not in asked_for:
            yield Remark(f"A {thing} is on record, though the form needs none on this claim.")
    if facts.repair_declined:
        text = "Repair was declined, so nothing is held back"
        yield Remark(f"{text} unless a contract, claim or completion follows.")
    for name, award in facts.awards.items():
        cost = dollars(total(item.replacement_cost for item in award.lines.values()))
        fixes = f"fixes {item_ids([*award.lines.values()])} at {cost} in all"
        text = f"{name}: the appraisal award of {award.awarded_on} {fixes}"
        yield Remark(f"{text}. A later estimate does not change those amounts.")
    yield from _lines(form, facts)
    yield from on_labor(facts)
    yield from _structures(form, facts)
    yield from form.remarks(facts)
    granted = form.granted_extension(facts)
    for request in facts.extension_requests:
        if request is not granted:
            answer = _ANSWERS[request.answer]
            yield Remark(f"The extension request mailed on {request.mailed_on} {answer}.")
    for extension in facts.extensions:
        window = ", ".join(filter(None, (extension.deadline.replace("_", " "), extension.subject)))
        text = f"The insurer agreed that the time ({window}) runs at least to {extension.until}"
        yield Remark(f"{text}: {extension.reason}")


def on_minimum(deadlines: list[Deadline]) -> Iterator[Remark]:
    for minimum in {each.minimum for each in deadlines if each.minimum}:
        text = f"State law allows {minimum.months} months from the first payment for property"
        if minimum.paid_on:
            text += f", made on {minimum.paid_on}, so the time runs to {minimum.until}."
        else:
            text += ". None is made yet, so the last day shown is the earliest that it can be."
        yield Remark(text, minimum.citation)


def on_lapses(deadlines: list[Deadline], lapsed: Decimal) -> Iterator[Remark]:
    for deadline in deadlines:
        if deadline.status == "lapsed":
            subject = f" ({deadline.subject})" if deadline.subject else ""
            text = f"{deadline.act}{subject}: the time ended on {deadline.due_on}."
            yield Remark(text, deadline.clause)
    if lapsed:
        yield Remark(
            f"{dollars(lapsed)} is no longer recoverable. "
            "Proof of an act done in time, or an agreed extension, restores it."
        )


def _lines(form: Form, facts: Facts) -> Iterator[Remark]:
    items = facts.estimate or ()
    for item in items:
        if (item.actual_cash_value or 0) > item.replacement_cost:
            yield Remark(
                f"Item {item.id}: its ACV is above its replacement cost, which is used instead."
            )
    covered = {item.id for item in replaceable(facts)} if facts.replacements else set()
    if idle := [i for i in items if i.id in facts.replacements and i.id not in covered]:
        why = "replacement cost on contents does not apply"
        yield Remark(f"Replacing {item_ids(idle)} adds nothing: {why}.")
    if not (marked := [i for i in items if i.paid_when_incurred or i.repair_cost is not None]):
        return
    functional = {item.id for item in form.functional_items(facts)}
    waits = (i for i in marked if i.paid_when_incurred and i.kind != "code_upgrade")
    if idle := [item for item in waits if item.id not in functional]:
        why = "only a line on which repairs release a holdback can wait for them"
        yield Remark(f"Paid when incurred changes nothing on {item_ids(idle)}: {why}.")
    repairable = (i for i in marked if i.repair_cost is not None and i.id in functional)
    if idle := [i for i in repairable if form.part_of(i, facts.loss) != "roof"]:
        why = "it does not settle at ACV. If it will be repaired, estimate the repair instead"
        yield Remark(f"The cost to repair changes nothing on {item_ids(idle)}: {why}.")


def _structures(form: Form, facts: Facts) -> Iterator[Remark]:
    for structure in facts.policy.structures:
        items, name = facts.items_of(structure), structure.id
        estimate = total(item.functional_cost for item in items if item.depreciates)
        value = form.value_of(structure)
        if value is not None and estimate > value:
            yield Remark(
                f"{name}: the estimate of {dollars(estimate)} is above the whole structure's "
                f"value of {dollars(value)}. Check both."
            )
        on_schedule = form.qualifies(structure, facts.loss) and any(
            form.part_of(item, facts.loss) == "roof" for item in items
        )
        if items and (structure.roofing or structure.roof_replaced_year) and not on_schedule:
            yield Remark(f"{name}: the roof's type and age change nothing on this claim.")

        completions = facts.completions_of(structure)
        functional = {i.id for i in items if completions and form.is_functional(i, facts)}
        has_upgrades = any(item.kind == "code_upgrade" for item in items)
        for completion in completions:
            which = f"{name}: the {describe(completion)}"
            if functional.isdisjoint(completion.items):
                if completion.spent:
                    yield Remark(
                        f"{which} covers no functional item, so what it spent earns nothing."
                    )
            elif rule := paid_as_repaired(facts, structure):
                text = f"{which} changes nothing on the repairs, since a total loss is paid"
                yield Remark(f"{text} at its estimate.", rule.citation)
            elif unmet := [
                c.act for c in conditions_for(form, facts, structure, completion) if not c.met
            ]:
                text = f"{which} does not count. Not done, or not in time: "
                yield Remark(text + "; ".join(unmet).lower() + ".", form.clauses.holdback)
            if completion.code_upgrade_spent and not has_upgrades:
                yield Remark(f"{which} spent on code upgrades, but the estimate has none.")
