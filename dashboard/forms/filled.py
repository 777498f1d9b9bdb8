"""A form with what was typed in it, which is kept whatever is wrong with it."""

import re
import uuid
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, Self

from starlette.datastructures import FormData

from dashboard.forms.fields import Field, Section
from dashboard.words import sentence
from domain.values.refusal import Fault, Refusal
from intake.amounts import read_amount

_ROW = re.compile(r"(.+)\[([0-9]{1,6})\]\.([\w.]+)")
TABLE_ROWS_ADDED = 3


@dataclass
class Filled:
    sections: Sequence[Section]
    typed: dict[str, list[str]] = field(default_factory=dict)
    row_counts: dict[str, int] = field(default_factory=dict)
    errors: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    """By field, or row, or "" for the whole form."""
    notes: dict[str, str] = field(default_factory=dict)
    """By field: a guess to check."""
    key: str = field(default_factory=lambda: uuid.uuid4().hex)
    """New for each page, so that a double click is one request."""
    in_doubt: bool = False
    unsent: bool = False
    """Its errors were found before anyone sent it."""
    focus: str = ""
    """The first field of a row that was just added."""
    ticket: str = ""
    """Of the uploaded file that it was filled from."""
    held: dict[str, str] = field(default_factory=dict)
    """By ticket, the names of the documents that wait with it."""
    lifted: dict[str, Field] = field(default_factory=dict)
    """By path, the few fields that are shown first. All others are then folded away."""

    @classmethod
    def starting(cls, sections: Sequence[Section], data: dict[str, Any]) -> Self:
        filled = cls(sections, dict(flatten("", data)))
        for section in sections:
            if section.rows:
                indexes = (
                    int(m[2]) for p in filled.typed if (m := _ROW.match(p)) and m[1] == section.rows
                )
                filled.row_counts[section.rows] = max(indexes, default=-1) + 1
        return filled

    @classmethod
    def posted(cls, sections: Sequence[Section], form: FormData) -> Self:
        """Rows marked for removal are dropped, and so are empty ones unless more are asked for."""
        filled = cls(sections, ticket=str(form.get("ticket", "")))
        given: dict[str, list[str]] = defaultdict(list)
        for name, value in form.multi_items():
            value = value if isinstance(value, str) else value.filename or ""
            given[name].append(value.replace("\r\n", "\n").strip())
        for section in sections:
            prefixes = (
                _kept_rows(section, given, form.get("more") == section.rows)
                if section.rows
                else [""]
            )
            for index, prefix in enumerate(prefixes):
                place = f"{section.rows}[{index}]." if section.rows else ""
                filled.typed |= {place + f.name: given[prefix + f.name] for f in section.fields}
            if section.rows:
                filled.row_counts[section.rows] = len(prefixes)
        return filled

    def add_rows(self, path: str) -> None:
        for section in (each for each in self.sections if each.rows == path):
            kept = self.row_counts[path]
            self.row_counts[path] += TABLE_ROWS_ADDED if section.as_table else 1
            self.focus = f"{path}[{kept}].{section.fields[0].name}"

    def prefixes(self, section: Section) -> list[str]:
        """What each showing of the section's fields begins with."""
        if not section.rows:
            return [""]
        least = TABLE_ROWS_ADDED if section.as_table else section.least_rows
        return [f"{section.rows}[{n}]." for n in range(self.row_counts[section.rows] or least)]

    def values(self, path: str, each: Field) -> list[str]:
        return self.typed.get(path, [each.default])

    def holds_any(self, prefix: str, fields: Sequence[Field]) -> bool:
        """An entry or an error, which must not be folded out of sight."""
        for each in fields:
            path, nothing = prefix + each.name, ("", "no") if each.kind == "check" else ("",)
            entered = any(value not in nothing for value in self.typed.get(path, ()))
            if self.errors.get(path) or (entered and not each.routine):
                return True
        return False

    @property
    def shows_rest(self) -> bool:
        return bool(self.focus or self.errors.keys() - self.lifted.keys() - {""})

    def data(self) -> dict[str, Any]:
        """The command's JSON."""
        data: dict[str, Any] = {}
        for section in self.sections:
            if section.rows:
                rows = [f"{section.rows}[{n}]." for n in range(self.row_counts[section.rows])]
                _put(data, section.rows, [self._read(section, prefix, {}) for prefix in rows])
            else:
                self._read(section, "", data)
        return data

    def show(self, refusal: Refusal) -> None:
        rows = [(prefix, each.fields) for each in self.sections for prefix in self.prefixes(each)]
        paths = {prefix + f.name for prefix, fields in rows for f in fields if f.kind != "hidden"}
        paths |= {prefix[:-1] for prefix, _ in rows}
        for fault in refusal.faults:
            path = re.sub(r"^commands\[\d+\]\.?", "", fault.field)
            while path not in paths and path:
                path = re.sub(r"(^|\.)[^.\[]*$|\[[^\[]*$", "", path)
            if (message := _plainly(fault)) not in self.errors[path]:
                self.errors[path].append(message)

    def keep_for_retry(self, form: FormData) -> None:
        """The outcome is unknown, so the page keeps its key."""
        self.key, self.in_doubt = str(form.get("key")), True
        self.errors[""].append(
            "The service did not answer. Send this again: it will count only once."
        )

    def _read(self, section: Section, prefix: str, data: dict[str, Any]) -> dict[str, Any]:
        for each in section.fields:
            _put(data, each.name, typed_value(each, self.values(prefix + each.name, each)))
        return data


def typed_value(each: Field, values: list[str]) -> Any:
    """What cannot be read is passed on as typed, for the domain to refuse beside all the rest."""
    text = values[0] if values else ""
    if each.kind in ("file", "files"):
        return None
    if each.kind == "check":
        return text == "yes"
    if each.kind == "flag":  # yes, no, or left to a default
        return text == "yes" if text else None
    if each.kind == "checks":
        return list(filter(None, values)) or (None if each.optional else [])
    with suppress(ValueError):
        if each.kind == "money":
            return read_amount(text)
        if each.kind == "number" or each.whole:
            return int(text)
    return text or None


def _plainly(fault: Fault) -> str:
    if fault.field == "Idempotency-Key":
        return "This form was sent before, with other entries. Look at the claim before you go on."
    if fault.field.endswith("_year") and fault.message.startswith("must be"):
        return "Enter the year in four digits, such as 2014."
    if fault.message.startswith("write an amount"):
        return "Enter an amount, such as $1,250.00."
    return sentence(re.sub(r"^(is|can|cannot|must|holds) ", r"this \1 ", fault.message))


def _kept_rows(section: Section, given: dict[str, list[str]], blank_too: bool) -> list[str]:
    indexes = {int(m[2]) for name in given if (m := _ROW.fullmatch(name)) and m[1] == section.rows}
    written = [each.name for each in section.fields if each.kind not in ("select", "flag", "check")]
    return [
        prefix
        for prefix in (f"{section.rows}[{index}]." for index in sorted(indexes))
        if (blank_too or any(any(given[prefix + name]) for name in written))
        and not given[f"{prefix}remove"]
    ]


def _put(data: dict[str, Any], path: str, value: Any) -> None:
    """An inner record with nothing typed in it is left out."""
    if value is not None:
        *parents, name = path.split(".")
        for parent in parents:
            data = data.setdefault(parent, {})
        data[name] = value


def flatten(path: str, value: Any) -> Iterator[tuple[str, list[str]]]:
    if isinstance(value, dict):
        for name, inner in value.items():
            yield from flatten(f"{path}.{name}".lstrip("."), inner)
    elif isinstance(value, list) and value and isinstance(value[0], dict):
        for index, inner in enumerate(value):
            yield from flatten(f"{path}[{index}]", inner)
    elif isinstance(value, list):
        yield path, [str(each) for each in value]
    elif value is not None:
        yield path, ["yes" if value is True else "no" if value is False else str(value)]
