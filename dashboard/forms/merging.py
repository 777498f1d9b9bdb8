"""A form that a colleague overtook: what the person changed, on top of what the colleague did."""

from collections.abc import Sequence

from dashboard.forms.fields import Field, Section
from dashboard.forms.filled import Filled, typed_value

Entries = dict[str, list[str]]
"""What one row, or one section with no rows, holds by field."""


def merged(opened: Filled, mine: Filled, theirs: Filled) -> Filled:
    """`opened` and `theirs` are the form as it started then, and as it would start now."""
    result = Filled(theirs.sections, ticket=mine.ticket, held=mine.held)
    for section in theirs.sections:
        if section.rows:
            rows = _paired(section, *(_rows(each, section) for each in (opened, mine, theirs)))
            result.row_counts[section.rows] = len(rows)
            for place, row in enumerate(rows):
                _merge(result, f"{section.rows}[{place}].", section.fields, *row)
        else:
            was, own, now = (_entries(each, "", section) for each in (opened, mine, theirs))
            _merge(result, "", section.fields, was, own, now)
    return result


def _merge(
    result: Filled, prefix: str, fields: Sequence[Field], was: Entries, own: Entries, now: Entries
) -> None:
    for field in fields:
        path, name = prefix + field.name, field.name
        old, mine, theirs = (_meant(field, each.get(name, [])) for each in (was, own, now))
        result.typed[path] = now.get(name, []) if mine == old else own.get(name, [])
        if theirs not in (old, mine) and mine != old:
            shown = ", ".join(filter(None, now.get(name, []))) or "nothing"
            result.notes[path] = f"Meanwhile this was set to {shown}. Yours is shown."
        elif theirs != old and was:
            result.notes[path] = "This was changed meanwhile."


def _paired(
    section: Section, was: list[Entries], own: list[Entries], now: list[Entries]
) -> list[tuple[Entries, Entries, Entries]]:
    """By id or name. Where no row came or went, a name may be what was corrected."""
    first = section.fields[0].name
    if first != "id" and len(was) == len(own) == len(now):
        return list(zip(was, own, now, strict=True))
    old, mine, theirs = (
        {"".join(row[first]) or f"\0{side} {n}": row for n, row in enumerate(rows)}
        for side, rows in enumerate((was, own, now))
    )
    rows = []
    for key in mine | theirs:
        before, kept = old.get(key, {}), mine.get(key) or theirs[key]
        removed = key in old and not (key in mine and key in theirs)
        if not (removed and _same(section, before, kept)):  # a row that the other changed stays
            rows.append((before, mine.get(key, before), theirs.get(key, before)))
    return rows


def _same(section: Section, one: Entries, other: Entries) -> bool:
    return all(_meant(f, one[f.name]) == _meant(f, other[f.name]) for f in section.fields)


def _meant(field: Field, values: list[str]) -> object:
    """So that $1,000 is 1000.00. A browser sends back a line break its own way."""
    value = typed_value(field, [" ".join(each.split()) for each in values])
    return sorted(value) if isinstance(value, list) else value


def _rows(filled: Filled, section: Section) -> list[Entries]:
    count = filled.row_counts.get(section.rows or "", 0)
    return [_entries(filled, f"{section.rows}[{place}].", section) for place in range(count)]


def _entries(filled: Filled, prefix: str, section: Section) -> Entries:
    return {each.name: filled.values(prefix + each.name, each) for each in section.fields}
