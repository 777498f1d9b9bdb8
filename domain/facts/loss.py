"""What happened, and when."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from domain.values.days import Day
from domain.values.record import Ask, Description, Record

Peril = Literal[
    "windstorm",
    "hail",
    "fire",
    "lightning",
    "smoke",
    "water",
    "freezing",
    "ice_or_snow",
    "falling_object",
    "vehicle",
    "explosion",
    "theft",
    "vandalism",
    "earthquake",
    "other",
]
WIND_OR_HAIL = frozenset({"windstorm", "hail"})


class Loss(Record):
    occurred_on: Annotated[Day, Ask("Date of loss")]
    reported_on: Annotated[Day, Ask("Date reported")]
    peril: Peril
    description: Annotated[Description | None, Ask("What happened")] = None

    @model_validator(mode="after")
    def _reported_afterwards(self) -> Self:
        if self.reported_on < self.occurred_on:
            raise ValueError("reported_on is before occurred_on; correct one of them")
        return self
