"""What a payment system can say of a payment, in our words and in its own."""

from typing import Annotated, Literal, get_args

from pydantic import BeforeValidator

Outcome = Literal["accepted", "issued", "cleared", "failed", "voided"]
UNPAID = frozenset({"failed", "voided"})

_WORDS: dict[Outcome, str] = {
    "accepted": "pending processing queued scheduled",
    # Reading: a bank's "paid" has cleared and a ledger's is only written. The weaker is safe.
    "issued": "paid sent mailed printed outstanding uncleared",
    "cleared": "cashed settled reconciled",
    "failed": "returned rejected refused declined bounced",
    "voided": "void stopped cancelled canceled",
}
_MEANINGS = {
    word: outcome for outcome, words in _WORDS.items() for word in (outcome, *words.split())
}


def read_outcome(said: object) -> Outcome:
    """It offers no nearest word, since the nearest to one outcome is often its opposite."""
    if outcome := _MEANINGS.get(str(said).strip().casefold()):
        return outcome
    known = ", ".join(get_args(Outcome))
    raise ValueError(f"{str(said)[:60]!r} is not known; use one of: {known}")


SaidOutcome = Annotated[Outcome, BeforeValidator(read_outcome)]
