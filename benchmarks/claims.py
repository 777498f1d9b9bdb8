"""An invented hailstorm."""

import uuid
from datetime import UTC, datetime, timedelta
from typing import Any

Json = dict[str, Any]


def days_ago(days: int) -> str:
    return str(datetime.now(UTC).date() - timedelta(days=days))


def opening(claim_id: str | None = None) -> Json:
    house = {"id": "house", "coverage": "A", "kind": "residence", "roofing": "composition"}
    house |= {"functional_replacement_cost": "320000.00"}
    return {
        "claim_id": claim_id or f"B-{uuid.uuid4().hex[:12]}",
        "policy": {
            "number": f"P-{uuid.uuid4().hex[:12]}",
            "form": "TX-FRC",
            "insured": "Sample Insured",
            "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"},
            "deductible": "1000.00",
            "wind_hail_deductible": "2%",
            "structures": [{**house, "roof_replaced_year": datetime.now(UTC).year - 12}],
        },
        "loss": {"occurred_on": days_ago(6), "reported_on": days_ago(5), "peril": "hail"},
    }


def estimate(more_dollars: int = 0) -> Json:
    lines = [
        ("roof_surface", 14_000, 6_000),
        ("roof_surface", 1_500, 900),
        ("building", 4_500, 3_000 + more_dollars),
    ]
    items = [
        {
            "id": str(n),
            "structure": "house",
            "kind": kind,
            "replacement_cost": f"{cost}.00",
            "actual_cash_value": f"{acv}.00",
        }
        for n, (kind, cost, acv) in enumerate(lines, 1)
    ]
    return {"type": "record_estimate", "items": items}


def commands() -> list[Json]:
    """They bring two payments: the advance and the holdback."""
    done = {
        "structure": "house",
        "completed_on": days_ago(2),
        "spent": "19500.00",
        "documents": ["paid_receipts"],
    }
    contract = {"type": "contract_repair", "contracted_on": days_ago(3)}
    return [estimate(), contract, {"type": "document_completion", **done}]


def repaired_in_parts(lines: int) -> Json:
    """Each completion names ten lines. One line in a hundred is left unrepaired."""
    line = {"structure": "house", "replacement_cost": "25.00", "actual_cash_value": "15.00"}
    done = {"type": "document_completion", "structure": "house", "completed_on": days_ago(2)}
    done |= {"on": days_ago(1)}
    completions = [
        done
        | {
            "items": [str(10 * part + n) for n in range(10)],
            "spent": f"{240 + part % 20}.00",
            "documents": ["paid_receipts"],
        }
        for part in range(lines * 99 // 1_000)
    ]
    items = [{"id": str(n), **line} for n in range(lines)]
    first = {"type": "record_estimate", "on": days_ago(4), "items": items}
    return opening() | {"commands": [first, *completions]}
