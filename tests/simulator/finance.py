"""The clerk who takes batches to the bank, and brings its news back."""

from tests.simulator.bank import NEWS, as_csv


class Finance:
    def __init__(self, office, random):
        self.office, self.bank, self.random = office, office.bank, random
        self.fetched = set()
        self.unconfirmed = {}
        """By batch: the entries that the bank made from its latest file."""

    def forget(self):
        self.fetched.clear()
        self.unconfirmed.clear()

    async def pay_batch(self):
        """A batch may be made now, and its file fetched later."""
        new = self.random.random() < 0.2
        answer = await self.office.post(self._clerk(), "/register/batches", new=new)
        if (made := answer.json().get("batch")) and (
            self.bank.reliable or self.random.random() < 0.7
        ):
            await self._pay(made["number"])

    async def pay_latest_again(self):
        for batch in (await self.office.get("/register/batches", limit=1)).json()["items"]:
            await self._pay(batch["number"])

    async def pay_forgotten(self):
        for batch in (await self.office.get("/register/batches", limit=500)).json()["items"]:
            if batch["unconfirmed"] and batch["number"] not in self.fetched:
                await self._pay(batch["number"])

    async def confirm_batches(self):
        while self.unconfirmed:
            number, entries = self.unconfirmed.popitem()
            if all(each.status == "issued" for each in entries) and self.random.random() < 0.7:
                path = f"/register/batches/{number}/confirmations"
                await self.office.post(self._clerk(), path, all_issued=True)
                # It is told of those that were not confirmed, and knows which of them it paid.
                entries = [each for each in entries if not await self._shows(each, "issued")]
            if entries:
                await self._confirm_by_file(entries)

    async def bring_news(self):
        """An entry moves on. A failed check may be presented again, if none has replaced it."""
        if not self.bank.books:
            return
        entry = self.random.choice(self.bank.books[-6:])
        if entry.status in NEWS:
            self.bank.move_on(entry)
        elif not entry.is_final and await self._shows(entry, "failed"):
            entry.status = "issued"
        await self._tell(entry)
        if entry.status == "cleared" and self.random.random() < 0.3:  # or few would come back
            await self.office.drain_inbox()
            self.bank.move_on(entry)
            await self._tell(entry)

    async def settle_accepted(self):
        for entry in self.bank.books:
            if entry.status == "accepted":
                entry.status = "issued"
                await self._tell(entry)

    async def reconcile(self):
        await self.office.drain_inbox()
        who, path = self.random.choice(["finance", "supervisor"]), "/register/reconciliations"
        answer = await self.office.post(who, path, self.bank.statement(), confirm=True)
        self.office.judge.judge_report(report := answer.json())
        for each in report["differences"]:  # the clerk asks the bank about those left to a person
            if each["kind"] in ("status", "voided_but_paid") and not each["recordable"]:
                entry = self.bank.entry(each["payment_id"])
                await self.office.send(who, entry.claim_id, entry.as_command())
        await self.office.drain_inbox()

    async def _pay(self, number):
        file = await self.office.get(f"/register/batches/{number}", self._clerk())
        self.fetched.add(number)
        paid = self.bank.pay_batch(file.text)
        earlier = (each for each in self.unconfirmed.get(number, []) if each not in paid)
        self.unconfirmed[number] = [*earlier, *paid]
        await self.office.judge_leaving()

    async def _shows(self, entry, status):
        await self.office.drain_inbox()
        payments = (await self.office.view_of(entry.claim_id) or {}).get("payments", [])
        return any((each["id"], each["status"]) == (entry.payment_id, status) for each in payments)

    async def _tell(self, entry):
        if not (entry.batch and (await self._confirm_by_file([entry])).is_success):
            word = {"type": "confirm_payment", "payment": entry.payment_id, "status": entry.status}
            word["reference"] = entry.reference
            await self.office.send("intake", entry.claim_id, word, by_inbox=True)
            if entry.batch:  # its batch was lost in a restore
                await self.office.drain_inbox()

    async def _confirm_by_file(self, entries):
        rows = [(each.payment_id, each.status, each.reference) for each in entries]
        file = as_csv([("payment_id", "status", "reference"), *rows])
        path = f"/register/batches/{entries[0].batch}/confirmations"
        return await self.office.post(self._clerk(), path, file)

    def _clerk(self):
        return self.random.choice(["finance", "finance", "intake", "supervisor"])
