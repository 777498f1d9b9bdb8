"""Amounts as people and spreadsheets write them."""

import re
from decimal import Decimal
from typing import Literal

DecimalMark = Literal[".", ","]

_DRESSING = re.compile(r"(?i)^(us\$|usd|\$)\s*|\s*(usd|\$)$")
_SHAPES = {
    ".": re.compile(r"([1-9][0-9]{0,2}([,' ][0-9]{3})+|[0-9]*)(\.[0-9]*)?"),
    ",": re.compile(r"([1-9][0-9]{0,2}([.' ][0-9]{3})+|[0-9]*)(,[0-9]*)?"),
}


def read_amount(text: str, mark: DecimalMark = ".") -> Decimal:
    """Such as `$1,250.00`, `-$5` or `(5.00)`. Misplaced separators raise rather than guess."""
    bare, sign = " ".join(text.replace("\N{MINUS SIGN}", "-").split()), 1
    for _ in range(2):  # the sign may stand inside or outside the dollar sign
        bare = _DRESSING.sub("", bare)
        if sign == 1 and (signed := re.fullmatch(r"-(.*)|(.*)-|\((.*)\)", bare)):
            bare, sign = "".join(filter(None, signed.groups())).strip(), -1
    bare = bare.removeprefix("+").replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")
    if len(bare) > 40 or not (_SHAPES[mark].fullmatch(bare) and re.search("[0-9]", bare)):
        example = "1,250.00" if mark == "." else "1.250,00"
        raise ValueError(f"{text[:40]!r} is not an amount; write it like {example}")
    return sign * Decimal(re.sub(rf"[^0-9{mark}]", "", bare).replace(",", "."))
