"""A row's property address, from one cell or from several."""

import re

from domain.facts.parties import POSTAL_STATES
from intake.tables.cells import Row

_WHOLE = re.compile(r"(.+), ?([^,]+?),? ([A-Za-z]{2}),? ([0-9]{5}(?:-[0-9]{4})?)")
_PARTS = ("street", "city", "state", "postal_code")


def property_address(row: Row, state: str | None) -> dict[str, str] | None:
    """None unless it is whole, since a check must not be mailed to half an address."""
    if (written := row.text("street")) is None:
        return None
    street = " ".join(re.sub(r",?\s*\n", ", ", written).split())
    if (whole := _WHOLE.fullmatch(street)) and whole[3].upper() in POSTAL_STATES:
        return dict(zip(_PARTS, (whole[1], whole[2], whole[3].upper(), whole[4]), strict=True))
    city, code = row.text("city"), _zip(row.text("postal_code") or "")
    if street and city and state and code:
        return dict(zip(_PARTS, (street, city, state, code), strict=True))
    if street:
        row.notes.append("An address that lacks its city, state or ZIP code was left out")
    return None


def _zip(text: str) -> str:
    """A spreadsheet takes one for a number, and drops its leading zeros."""
    if re.fullmatch(r"[0-9]{7,9}", text):
        return f"{text[:-4]:0>5}-{text[-4:]}"
    return text.zfill(5) if re.fullmatch(r"[0-9]{3,4}", text) else text
