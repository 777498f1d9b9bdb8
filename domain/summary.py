"""The statement of loss: the settlement in the lines, and the order, that adjusters know."""

from domain.claim import Claim
from domain.forms import FORMS
from domain.money import ZERO, total
from domain.settlement import Settlement
from domain.statement import DECLARATIONS, SummaryLine

LEDGER = "Payments on record"


def statement_of_loss(claim: Claim, settlement: Settlement) -> list[SummaryLine]:
    """From `acv` down, each line is added to or taken from the total before it."""
    facts, net, paid = claim.facts, settlement.net, claim.ledger.paid
    clauses = FORMS[facts.policy.form].clauses
    items = [item for item in facts.estimate or () if item.kind != "code_upgrade"]
    replacement_cost = total(item.replacement_cost for item in items)
    functional_cost = total(item.functional_cost for item in items)
    acv = total(item.acv for item in items)
    applied = net.capped - net.payable
    absorbed = min(settlement.deductible - applied, net.gross - net.capped)
    incurred = total(each.amount for each in settlement.releases if each.paid_when_incurred)
    lines = [
        ("replacement_cost", "Replacement cost", replacement_cost, "Estimate"),
        (
            "functional_cost",
            "Functional replacement cost",
            functional_cost,
            clauses.functional_cost,
        ),
        ("depreciation", "Depreciation, from replacement cost", replacement_cost - acv, "Estimate"),
        ("acv", "Actual cash value (ACV)", acv, clauses.holdback),
        ("adjustment", "Adjustment under the form", net.gross - acv, clauses.holdback),
        ("gross", "Gross loss", net.gross, clauses.holdback),
        ("deductible", "Deductible applied", ZERO - applied, DECLARATIONS),
        ("absorbed", "Deductible absorbed by loss over a limit", ZERO - absorbed, DECLARATIONS),
        (
            "over_limit",
            "Further loss over a limit",
            net.capped + absorbed - net.gross,
            DECLARATIONS,
        ),
        ("denied", "Denied", settlement.payable - net.payable, "Denial"),
        ("payable", "Payable to date", settlement.payable, DECLARATIONS),
        ("prior_payments", "Payments to date", ZERO - paid, LEDGER),
        ("net_claim", "Net claim", settlement.payable - paid, LEDGER),
        ("recoverable", "Recoverable holdback", settlement.holdback - incurred, clauses.holdback),
        ("paid_when_incurred", "Paid when incurred", incurred, clauses.code_upgrades),
    ]
    return [SummaryLine(*line) for line in lines if line[0] != "denied" or line[2]]
