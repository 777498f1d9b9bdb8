"""The caps on a loss, in their order: each line, sublimits, the insured's interest, limits."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal

from domain.facts import Facts
from domain.facts.coverages import COVERAGE_TITLES, COVERAGES, Coverage, Split
from domain.facts.estimate import ADDITIONAL_KINDS
from domain.facts.structures import Structure
from domain.forms import base_policy_of, limit_of
from domain.forms.base_policy import Sublimit
from domain.forms.form import Form
from domain.settlement.lines import Line
from domain.values.money import ZERO, dollars, percent, total
from domain.values.workings import DECLARATIONS, Step


@dataclass(slots=True)
class Pool:
    """Lines that every cap treats alike."""

    coverage: Coverage
    structure: Structure | None
    sublimit: Sublimit | None
    bill: str | None
    lines: list[Line] = field(default_factory=list)
    gross: Decimal = ZERO
    allowed: Decimal = ZERO
    """After the caps on its lines and its sublimit."""


@dataclass(frozen=True, slots=True)
class Excess:
    """Loss that a cap cut off."""

    coverage: Coverage
    label: str
    amount: Decimal
    clause: str


@dataclass(slots=True)
class Capped:
    pools: list[Pool]
    by_coverage: Split = field(default_factory=dict)
    liquidated: Split = field(default_factory=dict)
    """Of that, what a statute makes due in full."""
    excesses: list[Excess] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)

    def cut(self, coverage: Coverage, loss: Decimal, cap: Decimal, of: str, by: str) -> Decimal:
        if loss > cap:
            self.excesses.append(Excess(coverage, f"Above {of}", loss - cap, by))
        return min(loss, cap)


def apply_caps(form: Form, facts: Facts, lines: list[Line], raise_limits: bool) -> Capped:
    capped = Capped(_pools(lines))
    _within_sublimits(capped)
    for coverage in dict.fromkeys(pool.coverage for pool in capped.pools):
        own = [pool for pool in capped.pools if pool.coverage == coverage]
        on_top = total(pool.allowed for pool in own if pool.bill in ADDITIONAL_KINDS)
        inside = [pool for pool in own if pool.bill not in ADDITIONAL_KINDS]
        within = _within_limit(capped, form, facts, inside, raise_limits) if inside else ZERO
        capped.by_coverage[coverage] = within + on_top
    return capped


def merged(lines: list[Line]) -> list[Line]:
    """Fewer lines that every cap allows the same of. They no longer say what they are for."""
    kept: dict[object, Line] = {}
    for place, line in enumerate(lines):
        capped_alone = line.sublimit and line.sublimit.a_line is not None
        if first := kept.get(key := place if capped_alone else _pool_of(line)):
            amount, repaired = first.amount + line.amount, first.repaired + line.repaired
            liquidated = first.liquidated or line.liquidated
            line = replace(first, amount=amount, repaired=repaired, liquidated=liquidated)
        kept[key] = line
    return list(kept.values())


def _pool_of(line: Line) -> object:
    return line.coverage, line.structure and line.structure.id, line.sublimit, line.bill


def _pools(lines: list[Line]) -> list[Pool]:
    """In the order in which they draw on a sublimit."""
    pools: dict[object, Pool] = {}
    for line in lines:
        if (pool := pools.get(key := _pool_of(line))) is None:
            pool = pools[key] = Pool(line.coverage, line.structure, line.sublimit, line.bill)
        pool.lines.append(line)
        pool.gross += line.amount
    for pool in pools.values():
        if (estimate := pool.lines[0].at_most) is not None:
            pool.gross = min(pool.gross, estimate)
        pool.allowed = pool.gross
    return sorted(pools.values(), key=lambda pool: COVERAGES.index(pool.coverage))


def _within_sublimits(capped: Capped) -> None:
    for sublimit in dict.fromkeys(pool.sublimit for pool in capped.pools if pool.sublimit):
        pools = [pool for pool in capped.pools if pool.sublimit == sublimit]
        left, title, clause = sublimit.amount, sublimit.title, sublimit.clause
        for pool in pools:
            if (each := sublimit.a_line) is not None:
                by_line = total(line.within_line_cap for line in pool.lines)
                name = f"{dollars(each)} a line for {title}"
                pool.allowed = capped.cut(pool.coverage, pool.gross, by_line, name, clause)
            name = f"the {dollars(sublimit.amount)} sublimit for {title}"
            pool.allowed = capped.cut(pool.coverage, pool.allowed, left, name, clause)
            left -= pool.allowed
        loss, allowed = total(pool.gross for pool in pools), sublimit.amount - left
        label = "Capped by the sublimit" if loss > allowed else "Within the sublimit"
        step = Step(f"Sublimit for {title}", label, allowed, clause)
        step.inputs |= {"loss": loss, "sublimit": sublimit.amount}
        step.inputs |= {"a_line": sublimit.a_line} if sublimit.a_line else {}
        capped.steps.append(step)


def _within_limit(
    capped: Capped, form: Form, facts: Facts, pools: list[Pool], raise_limits: bool
) -> Decimal:
    coverage = pools[0].coverage
    loss = _within_interest(capped, form, pools)
    limit = declared = limit_of(facts.policy, coverage) or ZERO
    repaired = total(min(p.allowed, total(line.repaired for line in p.lines)) for p in pools)
    if raise_limits and (raised := form.raised_limit(coverage, declared, repaired)):
        capped.steps.append(raised)
        limit = raised.amount
    debris = total(pool.allowed for pool in pools if pool.bill == "debris_removal")
    if debris and (base := base_policy_of(facts.policy)):
        limit += min(debris, most := percent(base.debris_percent, declared))
        label = f"Limit raised by the debris, up to {base.debris_percent}%"
        step = Step(COVERAGE_TITLES[coverage], label, limit, base.additional_coverages)
        step.inputs |= {"debris": debris, "at_most": most}
        capped.steps.append(step)
    within = capped.cut(coverage, loss, limit, f"the limit of {dollars(limit)}", DECLARATIONS)
    if any(line.liquidated for pool in pools for line in pool.lines):
        capped.liquidated[coverage] = min(within, declared)
    label = "Capped at the limit" if loss > limit else "Within the limit"
    step = Step(COVERAGE_TITLES[coverage], label, within, DECLARATIONS)
    step.inputs |= {"loss": loss, "limit": limit}
    capped.steps.append(step)
    return within


def _within_interest(capped: Capped, form: Form, pools: Iterable[Pool]) -> Decimal:
    by_structure: dict[str | None, list[Pool]] = {}
    for pool in pools:
        by_structure.setdefault(pool.structure.id if pool.structure else None, []).append(pool)
    within = ZERO
    for own in by_structure.values():
        loss, structure, coverage = total(p.allowed for p in own), own[0].structure, own[0].coverage
        interest = structure.insured_interest if structure else None
        outside = coverage == "ordinance_or_law"
        if structure and interest is not None and interest < loss and not outside:
            label, clause = "Capped at the insured's interest", form.clauses.insured_interest
            capped.steps.append(Step(structure.id, label, interest, clause, {"loss": loss}))
            name = f"the insured's {dollars(interest)} interest in {structure.id}"
            loss = capped.cut(coverage, loss, interest, name, clause)
        within += loss
    return within
