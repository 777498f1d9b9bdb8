"""Tables that a phone shows as one card a row."""

import re

from markupsafe import Markup

# People's text is escaped by now, so every tag here is a template's own.
_HEAD = re.compile(r'<th scope="col"[^>]*>(.*?)</th>', re.DOTALL)
_ROW_OR_CELL = re.compile(r"<tr\b|<t([dh])\b([^>]*)>(\s*</t[dh]>)?")


def with_labels(table: str) -> Markup:
    """Gives each cell that holds something its column's heading, for the style sheet to show."""
    heads = [re.sub(r"<[^>]*>", "", each).strip() for each in _HEAD.findall(table)]
    column = 0

    def label(found: re.Match[str]) -> str:
        nonlocal column
        kind, attributes, empty = found.groups()
        spans = re.search(r'colspan="(\d+)"', attributes or "")
        place, column = column, column + (int(spans[1]) if spans else 1) if kind else 0
        if kind != "d" or empty or spans or place >= len(heads):
            return found[0]
        return f'<td data-label="{heads[place]}"{attributes}>'

    return Markup(_ROW_OR_CELL.sub(label, table))
