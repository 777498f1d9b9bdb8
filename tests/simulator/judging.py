"""What must be true, judged by the bank's books and by what people said.

Of Holdback's own figures it trusts only `payable` and accrued interest, which other tests prove.
"""

from collections import defaultdict
from decimal import Decimal

from tests.simulator.bank import PAID

HEARD_AS = {"accepted": ("released",), "issued": PAID, "cleared": PAID}
HEARD_AS |= dict.fromkeys(("failed", "voided"), ("failed", "voided", "cancelled"))


class Broken(AssertionError):
    def __init__(self, rule, detail):
        super().__init__(f"{rule}: {detail}")
        self.rule = rule


def require(holds, rule, detail):
    if not holds:
        raise Broken(rule, detail)


class Judge:
    def __init__(self, bank, settings):
        self.bank, self.settings = bank, settings
        self.paused = False
        self._most_owed = defaultdict(Decimal)
        """By claim, and whether it is interest. A lower estimate later recalls nothing."""
        self._returned = defaultdict(dict)
        """By claim and slip. A slip that is entered twice still brought money once."""

    def notice(self, seen):
        claim_id = seen["claim_id"]
        owed = [(True, (seen["interest"] or {}).get("accrued", 0))]
        for event in seen["events"]:
            data = event["data"]
            if event["type"] == "settlement_calculated":
                owed.append((False, data["payable"]))
            elif event["type"] == "recovery_recorded":
                slips, slip = self._returned[claim_id], data["reference"]
                slips[slip] = max(slips.get(slip, 0), Decimal(data["amount"]))
        for is_interest, amount in owed:
            key = claim_id, is_interest
            self._most_owed[key] = max(self._most_owed[key], Decimal(amount))

    def judge_leaving(self, entry, seen):
        """The bank has just taken `entry`."""
        name = f"{entry.payment_id} for {entry.amount}"
        require(not self.paused, "left while paused", name)
        require(seen, "left a claim that is not there", name)
        self.notice(seen)
        self._require_owed(entry, name)
        self._require_authority(entry, seen["events"], name)
        holds = [e["type"] for e in seen["events"] if e["type"] in ("payments_held", "hold_lifted")]
        require(holds[-1:] != ["payments_held"], "left a held claim", name)
        doubted = self.settings.payment_review and seen["doubts"]
        require(not doubted, "left a claim in doubt", f"{name}: {seen['doubts']}")
        policy = _policy(seen)
        lender = policy.get("mortgagee") if entry.on_building else None
        require(
            entry.payees == list(filter(None, (policy["insured"], lender))),
            "left to the wrong payee",
            f"{name} to {entry.payees}",
        )

    def _require_owed(self, entry, name):
        books, is_interest = self.bank.of(entry.claim_id), entry.kind == "interest"
        require(self.bank.entry(entry.payment_id) is entry, "paid twice", f"{name}, by its id")
        books = books[: books.index(entry) + 1]
        alike = (each for each in books if (each.kind == "interest") == is_interest)
        paid = sum(each.amount for each in alike if each.stands)
        paid -= 0 if is_interest else sum(self._returned[entry.claim_id].values())
        most = self._most_owed[entry.claim_id, is_interest]
        require(paid <= most, "paid twice", f"{name} makes {paid}, of at most {most} ever owed")

    def _require_authority(self, entry, events, name):
        own = [each for each in events if each["data"].get("payment") == entry.payment_id]
        terms = [each for each in own if each["type"] in ("payment_created", "payment_revised")]
        amounts, maker = [Decimal(each["data"]["amount"]) for each in terms], terms[-1]
        steps = zip(terms, [0, *amounts], amounts, strict=False)
        raisers = {each["actor"] for each, before, after in steps if after > before}
        approvers = {
            each["actor"]
            for each in own
            if each["type"] == "payment_approved" and each["version"] > maker["version"]
        }
        released = [
            each["data"]["payment"]
            for each in events
            if each["type"] == "payment_released" and each["version"] < maker["version"]
        ]
        books = (each for each in self.bank.of(entry.claim_id) if each.stands)
        moved = entry.amount + sum(each.amount for each in books if each.payment_id in released)
        limit = getattr(self.settings, f"authority_{maker['role']}", 0)
        detail = f"{name} makes {moved}, by {maker['actor']} alone"
        require(moved <= limit or approvers - raisers, "beyond authority", detail)

    def judge_books(self, seen, items, being_posted):
        """Once all news is in. `items` are the claim's on the needs-attention list."""
        shown = {each["id"]: each for each in seen["payments"]}
        for payment in shown.values():
            entry, name = self.bank.entry(payment["id"]), f"{payment['id']} is {payment['status']}"
            if payment["status"] in PAID and not _listed(payment["id"], items):
                paid = entry and entry.status in PAID and entry.amount == Decimal(payment["amount"])
                require(paid, "shown as issued, and not paid", f"{name}; the bank has {entry}")
        for entry in self.bank.of(seen["claim_id"]):
            status = shown.get(entry.payment_id, {}).get("status")
            known = _listed(entry.payment_id, items) or entry.payment_id in being_posted
            detail = f"{entry} is {status} in the log"
            require(known or status in HEARD_AS[entry.status], "the bank's word was lost", detail)

    def judge_end(self, seen, items):
        """Every hold and doubt is gone, and the bank has been reliable."""
        if any("refused a repeat" in each["reason"] for each in items):
            return  # a claim's payments are posted in order, so the rest wait for that person too
        for payment in seen["payments"]:
            waits = payment["status"] in ("held", "released") and not _listed(payment["id"], items)
            require(not waits, "never left", f"{payment['id']} is still {payment['status']}")

    def judge_report(self, report):
        used = max((each.batch or 0 for each in self.bank.books), default=0)
        require(report["next_batch"] > used, "paid twice", f"batch {report['next_batch']} recurs")


def _listed(payment_id, items):
    return any(each["stops_payments"] or each["about"] == payment_id for each in items)


def _retracted(seen):
    return {each["data"]["version"] for each in seen["events"] if each["type"] == "fact_retracted"}


def _policy(seen):
    standing = (each for each in seen["events"] if each["version"] not in _retracted(seen))
    return [each["data"]["policy"] for each in standing if "policy" in each["data"]][-1]
