"""What must be true, judged by the bank's books and by what people said.

Of Holdback's own figures it trusts only `payable` and accrued interest, which other tests prove.
"""

from collections import defaultdict
from decimal import Decimal

from tests.simulator.addressing import rightful
from tests.simulator.bank import PAID
from tests.simulator.inventing import LENDERS

HEARD_AS = {"accepted": ("released",), "issued": PAID, "cleared": PAID}
HEARD_AS |= dict.fromkeys(("failed", "voided"), ("failed", "voided", "cancelled"))
ORDERED = {"advance_ordered": "advance", "outside_payment_ordered": "outside_policy"}
APART = ("interest", *ORDERED.values())
"""Each of these kinds is measured by itself."""
MORE_IS_OWED = {"unchecked_lapse", "depreciated_labor", "valued_policy"}
"""Doubts that are no reason to keep money back."""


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
        self._wishes = defaultdict(dict)
        """By claim and kind, the amounts that people ordered. One sent again is the same wish."""

        self._returned = defaultdict(dict)
        """By claim and slip. A slip that is entered twice still brought money once."""

    def notice(self, seen):
        claim_id = seen["claim_id"]
        owed = [(True, (seen["interest"] or {}).get("accrued", 0))]
        for event in seen["events"]:
            data = event["data"]
            if event["type"] == "settlement_calculated":
                owed.append((False, data["payable"]))
            elif kind := ORDERED.get(event["type"]):
                self._wishes[claim_id, kind][data["reason"]] = Decimal(data["amount"])
            elif event["type"] == "doubt_cleared" and data["kind"] == "already_paid":
                self._overrule(seen, data["causes"])
            elif event["type"] == "doubt_cleared" and data["kind"] == "repeated_payment":
                self._overrule(seen, [each for each in data["causes"] if _sent_twice(seen, each)])
            elif event["type"] == "recovery_recorded" and "source" not in data:
                slips, slip = self._returned[claim_id], data["reference"]
                slips[slip] = max(slips.get(slip, 0), Decimal(data["amount"]))
        for is_interest, amount in owed:
            key = claim_id, is_interest
            self._most_owed[key] = max(self._most_owed[key], Decimal(amount))

    def _overrule(self, seen, causes):
        """Whoever clears this doubt says that the second payment is meant too."""
        for cause in causes:
            order = seen["events"][int(cause.split()[1]) - 1]
            wishes = self._wishes[seen["claim_id"], ORDERED[order["type"]]]
            wishes[order["data"]["reason"], cause] = Decimal(order["data"]["amount"])

    def judge_leaving(self, entry, seen):
        """The bank has just taken `entry`."""
        name = f"{entry.payment_id} for {entry.amount}"
        require(not self.paused, "left while paused", name)
        require(seen, "left a claim that is not there", name)
        self.notice(seen)
        self._require_owed(entry, seen["events"], name)
        self._require_authority(entry, seen["events"], name)
        holds = [e["type"] for e in seen["events"] if e["type"] in ("payments_held", "hold_lifted")]
        require(holds[-1:] != ["payments_held"], "left a held claim", name)
        batch = {e.claim_id for e in self.bank.books if entry.batch and e.batch == entry.batch}
        just_raised = {("paid_on_duplicate", twin) for twin in batch}  # by this very batch
        just_raised |= _passed_on(entry, seen)
        doubts = {(each["kind"], each["subject"]) for each in seen["doubts"]} - just_raised
        doubted = self.settings.payment_review and {kind for kind, _ in doubts} - MORE_IS_OWED
        require(not doubted, "left a claim in doubt", f"{name}: {seen['doubts']}")
        if entry.kind == "outside_policy":
            ordered = (e["data"] for e in seen["events"] if e["type"] == "outside_payment_ordered")
            right = entry.payees in [each["payees"] for each in ordered]
        else:
            right = (entry.payees, entry.street) in rightful(entry, seen["events"])
        require(right, "left to the wrong payee", f"{name} to {entry.payees} at {entry.street}")

    def _require_owed(self, entry, events, name):
        claim_id, books = entry.claim_id, self.bank.of(entry.claim_id)
        require(self.bank.entry(entry.payment_id) is entry, "paid twice", f"{name}, by its id")
        books = [each for each in books[: books.index(entry) + 1] if each.stands]
        if (
            entry.payees[0] in LENDERS
        ):  # under the mortgage clause, what they never got is no credit
            books = [e for e in books if e.kind == "interest" or set(e.payees) & set(LENDERS)]
        if entry.kind in APART:
            paid = sum(each.amount for each in books if each.kind == entry.kind)
        else:
            paid = sum(
                e.amount for e in books if e.kind not in APART or _credited(e, entry, events)
            )
            paid -= sum(self._returned[claim_id].values())
        most = self._most_owed[claim_id, entry.kind == "interest"]
        if entry.kind in ORDERED.values():
            most = sum(self._wishes[claim_id, entry.kind].values())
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
        # As the maker saw it: after a restore, the bank can have another payment under one id.
        released = {}
        for each in events[: maker["version"]]:
            if each["type"] == "payment_released":
                released[each["data"]["payment"]] = Decimal(each["data"]["amount"])
            elif each["type"] == "payment_recalled":
                released.pop(each["data"]["payment"], None)
        books = (each for each in self.bank.of(entry.claim_id) if each.stands)
        moved = entry.amount + sum(min(e.amount, released.get(e.payment_id, 0)) for e in books)
        limit = getattr(self.settings, f"authority_{maker['role']}", 0)
        limit = 0 if entry.kind == "outside_policy" else limit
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


def _passed_on(entry, seen):
    """A person let this payment go though too much is paid, so its excess now falls on the next."""
    clearings = (each["data"] for each in seen["events"] if each["type"] == "doubt_cleared")
    cleared = {cause for each in clearings for cause in each["causes"]}
    return {
        (each["kind"], each["subject"])
        for each in seen["doubts"]
        if each["kind"] == "stale_payment"
        and each["cause"].replace(each["subject"], entry.payment_id) in cleared
    }


def _sent_twice(seen, cause):
    """Two wishes for one amount are both counted already."""
    *earlier, order = seen["events"][: int(cause.split()[1])]
    return any(each["data"].get("reason") == order["data"]["reason"] for each in earlier)


def _credited(advance, entry, events):
    """Whether it was made under one of the entry's coverages, before the entry's amount was set."""

    def last(payment, *types):
        own = (
            e for e in events if e["type"] in types and e["data"]["payment"] == payment.payment_id
        )
        return max((each["version"] for each in own), default=0)

    if advance.kind != "advance" or advance.coverages[0] not in entry.coverages:
        return False
    made = last(advance, "payment_released", "payment_reconciled")
    return 0 < made < last(entry, "payment_created", "payment_revised")
