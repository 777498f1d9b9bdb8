"""Money is a Decimal of whole cents, from the moment it is read."""

import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import ROUND_HALF_UP, Decimal
from typing import Annotated, TypeVar

from pydantic import AfterValidator, BeforeValidator, WithJsonSchema

K = TypeVar("K")

ZERO = Decimal("0.00")
CENT = Decimal("0.01")
MOST = Decimal("999999999.99")

_USUAL = re.compile(r"[0-9]{1,9}\.[0-9]{2}")
_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_PERCENTAGE = re.compile(r"[0-9]{1,3}(\.[0-9]{1,4})?")


def read_money(value: object) -> Decimal:
    if type(value) is str and _USUAL.fullmatch(value):
        return Decimal(value)
    if isinstance(value, float):
        value = repr(value)
    if isinstance(value, str):
        if not _NUMBER.fullmatch(value):
            raise ValueError('write an amount in plain digits, such as "1250.00"')
    elif isinstance(value, bool) or not isinstance(value, int | Decimal):
        raise ValueError('must be an amount, such as "1250.00"')
    amount = Decimal(value)
    if not amount.is_finite() or amount > MOST:
        raise ValueError(f"an amount can be at most {MOST:,}")
    if amount < 0:
        raise ValueError("an amount cannot be negative; give 0 or more")
    cents = amount.quantize(CENT, ROUND_HALF_UP)
    if cents != amount:
        raise ValueError("an amount must be whole cents; round it to two decimals")
    return cents or ZERO  # never -0.00


Total = Annotated[
    Decimal,
    WithJsonSchema({"type": "string", "pattern": r"^-?\d+\.\d\d$", "examples": ["1250.00"]}),
]
"""An amount that we calculated. Unlike `Money`, it has no bounds."""

Money = Annotated[
    Decimal,
    BeforeValidator(read_money),
    WithJsonSchema(
        {
            "anyOf": [
                {"type": "string", "pattern": r"^\d{1,9}(\.\d{1,2})?$"},
                {"type": "number", "minimum": 0, "maximum": float(MOST)},
            ],
            "examples": ["1250.00"],
        }
    ),
]
"""An amount that someone gave us."""


def _above_zero(amount: Decimal) -> Decimal:
    if not amount:
        raise ValueError("must be above zero")
    return amount


PositiveMoney = Annotated[Money, AfterValidator(_above_zero)]


def _read_percentage(value: object) -> Decimal:
    text = str(value).removesuffix("%") if isinstance(value, str | int | float | Decimal) else ""
    if not _PERCENTAGE.fullmatch(text) or Decimal(text) > 100:
        raise ValueError('give a percentage from 0 to 100 with up to four decimals, such as "30"')
    return Decimal(text)


Percentage = Annotated[
    Decimal,
    BeforeValidator(_read_percentage),
    WithJsonSchema(
        {
            "anyOf": [
                {"type": "string", "pattern": f"^{_PERCENTAGE.pattern}%?$"},
                {"type": "number", "minimum": 0, "maximum": 100},
            ],
            "examples": ["30"],
        }
    ),
]


def total(amounts: Iterable[Decimal]) -> Decimal:
    return sum(amounts, ZERO)


def share(amount: Decimal, part: Decimal | int, whole: Decimal | int) -> Decimal:
    """`amount` times `part` over `whole`. Only the result is rounded, never the ratio."""
    return (amount * part / whole).quantize(CENT, ROUND_HALF_UP)


def percent(rate: Decimal | int, of: Decimal) -> Decimal:
    return share(of, rate, 100)


def deduct_in_order(amount: Decimal, pots: Mapping[K, Decimal]) -> dict[K, Decimal]:
    """What is left in each pot after `amount` is taken from the first, then the next."""
    left = {}
    for name, pot in pots.items():
        taken = min(amount, pot)
        amount -= taken
        left[name] = pot - taken
    return left


def dollars(amount: Decimal) -> str:
    return f"-${-amount:,.2f}" if amount < 0 else f"${amount:,.2f}"


def spread(
    amount: Decimal, weights: Sequence[Decimal], at_most: Sequence[Decimal] | None = None
) -> list[Decimal]:
    """In proportion, with odd cents on the largest, or on the next if that would pass a bound."""
    whole, bounds = total(weights), at_most or [amount] * len(weights)
    shares = [share(amount, weight, whole) if whole else ZERO for weight in weights]
    shares = list(map(min, shares, bounds))
    odd = amount - total(shares)
    for place in sorted(range(len(weights)), key=lambda place: -weights[place]):
        moved = max(-shares[place], min(odd, bounds[place] - shares[place]))
        shares[place] += moved
        odd -= moved
    return shares
