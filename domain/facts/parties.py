"""The people and firms on a claim, and where to reach them."""

import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, ValidationInfo, field_validator, model_validator

from domain.values.days import STATE_ZONES, Day
from domain.values.record import Ask, Label, Name, Record

MOST_PARTIES = 50
POSTAL_STATES = frozenset({*STATE_ZONES, "AA", "AE", "AP", "AS", "GU", "MP", "VI"})
_ZIP = re.compile(r"[0-9]{5}(-[0-9]{4})?")
_EMAIL = re.compile(r"[^\s@<>,;]+@[^\s@<>,;]+\.[^\s@<>,;]+")


def _one_line(text: str) -> str:
    if len(text.strip().splitlines()) > 1:
        raise ValueError("must be one line")
    return " ".join(text.split())


def _email(text: str) -> str:
    if not _EMAIL.fullmatch(text):
        raise ValueError("write one email address, such as name@example.com")
    return text


ShortLine = Annotated[Label, AfterValidator(_one_line)]
Email = Annotated[Name, AfterValidator(_email)]
PartyName = Annotated[Name, AfterValidator(_one_line)]


class Address(Record):
    street: ShortLine
    unit: Annotated[ShortLine | None, Ask("Apartment, suite or care of")] = None
    city: ShortLine
    country: Annotated[ShortLine | None, Ask(hint="If not the United States.")] = None
    """Left out for the United States."""
    state: ShortLine
    """Two letters, in the United States."""
    postal_code: Annotated[ShortLine, Ask("ZIP code")]

    @field_validator("country")
    @classmethod
    def _abroad(cls, country: str | None) -> str | None:
        home = (country or "").upper().replace(".", "") in ("US", "USA", "UNITED STATES")
        return None if home else country

    @field_validator("state")
    @classmethod
    def _known_state(cls, state: str, address: ValidationInfo) -> str:
        if address.data.get("country"):
            return state
        if state.upper() not in POSTAL_STATES:
            raise ValueError("give the state's two letters, such as TX")
        return state.upper()

    @field_validator("postal_code")
    @classmethod
    def _zip(cls, code: str, address: ValidationInfo) -> str:
        if not (address.data.get("country") or _ZIP.fullmatch(code)):
            raise ValueError("a ZIP code is five digits, or five and four with a dash between")
        return code

    def __str__(self) -> str:
        region = f"{self.state} {self.postal_code}"
        return ", ".join(filter(None, (self.street, self.unit, self.city, region, self.country)))


class MailTo(Record):
    name: str
    address: Address

    def __str__(self) -> str:
        return f"{self.name}, {self.address}"


class Party(Record):
    name: PartyName
    address: Address | None = None
    """For mail. An insured's is by default the property's."""
    phone: ShortLine | None = None
    email: Email | None = None

    @property
    def key(self) -> str:
        return party_key(self.name)

    @property
    def mail_to(self) -> MailTo | None:
        return MailTo(name=self.name, address=self.address) if self.address else None


class Mortgagee(Party):
    loan_number: ShortLine | None = None


REPRESENTATIVES = ("public_adjuster", "attorney")
VENDORS = ("contractor", "vendor")


class ClaimParty(Party):
    """Someone who is on the claim, and not on the policy."""

    role: Literal["public_adjuster", "attorney", "contractor", "vendor"]
    represents_from: Annotated[
        Day | None, Ask("Letter of representation dated", "For a public adjuster or an attorney.")
    ] = None
    """The day of a public adjuster's or an attorney's letter. They are on payments from then."""

    @model_validator(mode="after")
    def _represents_by_letter(self) -> Self:
        if self.role in REPRESENTATIVES and self.represents_from is None:
            raise ValueError("give the day of their letter of representation (represents_from)")
        if self.role in VENDORS and self.represents_from is not None:
            raise ValueError(f"a {self.role} does not represent; leave out represents_from")
        return self


def party_key(name: str) -> str:
    """A party is known by name, whatever its capitals, spaces and punctuation."""
    return "".join(filter(str.isalnum, name.casefold())) or name
