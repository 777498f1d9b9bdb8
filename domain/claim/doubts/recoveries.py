"""A check that came back, and was entered both as money returned and as a void."""

from collections.abc import Iterator

from domain.claim.calculation import Calculation
from domain.claim.doubts.doubt import Doubt
from domain.claim.events import PaymentEvent
from domain.values.money import dollars


def doubled_recoveries(now: Calculation) -> Iterator[Doubt]:
    claim, ledger = now.claim, now.claim.ledger
    for recovery in ledger.recoveries:
        later = (event.data for event in claim.events if event.version > recovery.version)
        touched = {data.payment for data in later if isinstance(data, PaymentEvent)}
        for payment in (each for id_, each in ledger.payments.items() if id_ in touched):
            undone = payment.status in ("failed", "voided") and payment.version < recovery.version
            if undone and (payment.amount == recovery.amount or ledger.recovered_from_nothing):
                text = (
                    f"{dollars(recovery.amount)} was recorded as returned (version "
                    f"{recovery.version}), and payment {payment.id} has since been "
                    f"{'voided' if payment.status == 'voided' else 'reported as failed'}. If that "
                    "is the same money, retract the recovery, or it could be paid again."
                )
                cause = f"version {recovery.version} and {payment.id}"
                yield Doubt("doubled_recovery", cause, str(recovery.version), text, recovery.amount)
