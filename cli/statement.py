"""A claim's view, laid out for an adjuster at a terminal."""

import re
from decimal import Decimal

from rich.console import Console
from rich.padding import Padding
from rich.text import Text

from cli.output import plain, table, words
from domain.claim.view import ClaimView
from domain.forms.windows import Need
from domain.values.money import dollars
from domain.values.workings import Step

_AMOUNT = re.compile(r"-?\d+\.\d\d")
_TOTALS = {"acv", "gross", "payable", "net_claim"}


def show_statement(out: Console, view: ClaimView, what_if: bool = False) -> None:
    out.print(Text(f"Claim {view.claim_id}: {words(view.stage)}, as of {view.as_of}", "bold"))
    out.print(plain(f"{view.insured}, policy {view.policy_number}, form {view.form}"))
    out.print(
        f"{words(view.peril).capitalize()} on {view.occurred_on}, reported {view.reported_on}. "
        f"Days end at midnight in {view.time_zone}."
    )
    figures = [f"Payable {dollars(view.payable)}", f"Held back {dollars(view.holdback)}"]
    if not what_if:
        figures.append(f"Paid {dollars(view.paid)}")
    if view.lapsed:
        figures.append(f"Lapsed {dollars(view.lapsed)}")
    if view.overpaid:
        figures.append(f"Overpaid {dollars(view.overpaid)}")
    out.print(Text("\n" + "    ".join(figures), "bold"))

    for section in (_releases, _deadlines, _duties, _summary, _steps, _payments, _remarks):
        section(out, view)
    if what_if and view.payments:
        out.print("\nThis is a calculation: nothing was stored or paid.")


def _heading(out: Console, title: str) -> None:
    out.print(Text(f"\n{title}", "bold"))


def _releases(out: Console, view: ClaimView) -> None:
    if view.statement.releases:
        _heading(out, "To release the holdback")
    for release in view.statement.releases:
        out.print(plain(f"  {dollars(release.amount)} for {release.subject}"))
        for need in release.needs:
            out.print(plain(f"    - {_need(need)}"))


def _need(need: Need) -> str:
    by = f" by {need.due_on}" if need.due_on else ""
    return f"{need.act}{f' ({need.subject})' if need.subject else ''}{by} [{need.clause}]"


def _deadlines(out: Console, view: ClaimView) -> None:
    if view.deadlines:
        rows = table("Window", "For", ">Last day", "Status", "Clause")
        for each in view.deadlines:
            subject = plain(each.subject or "the claim")
            rows.add_row(each.act, subject, str(each.due_on), each.status, each.clause)
        out.print("", rows)


def _duties(out: Console, view: ClaimView) -> None:
    if view.duties:
        rows = table("The insurer's duty", ">Last day", "Status", "Source")
        for each in view.duties:
            rows.add_row(plain(each.act), str(each.due_on), each.status, plain(each.citation))
        out.print("", rows)


def _summary(out: Console, view: ClaimView) -> None:
    rows = table("Statement of loss", ">Amount", "Clause")
    for line in view.statement.summary:
        if line.amount or line.name in _TOTALS:
            style = "bold" if line.name in _TOTALS else None
            rows.add_row(line.label, dollars(line.amount), line.clause, style=style)
    out.print("", rows)


def _steps(out: Console, view: ClaimView) -> None:
    rows, subject = table("How it was calculated", ">Amount", "Clause"), None
    for step in view.statement.steps + (view.interest.steps if view.interest else []):
        if step.subject != subject:
            subject = step.subject
            rows.add_row(Text(plain(subject), "underline"))
        label = Text(step.label, "" if step.kind == "working" else "bold")
        rows.add_row(Padding(label, (0, 0, 0, 2)), dollars(step.amount), step.clause)
        if step.inputs:
            rows.add_row(Padding(Text(plain(_inputs(step)), "dim"), (0, 0, 0, 4)))
    out.print("", rows)


def _inputs(step: Step) -> str:
    def shown(name: str, value: object) -> str:
        is_amount = name != "items" and _AMOUNT.fullmatch(str(value))
        return dollars(Decimal(str(value))) if is_amount else str(value)

    return "; ".join(f"{words(name)} {shown(name, value)}" for name, value in step.inputs.items())


def _payments(out: Console, view: ClaimView) -> None:
    if view.payments:
        rows = table("Payment", "Kind", ">Amount", "Status", "To")
        for each in view.payments:
            to = plain(" and ".join(each.payees) or each.reference or "")
            rows.add_row(each.id, words(each.kind), dollars(each.amount), words(each.status), to)
        out.print("", rows)


def _remarks(out: Console, view: ClaimView) -> None:
    lines = [task.text for task in view.tasks]
    lines += [r.text + (f" [{r.clause}]" if r.clause else "") for r in view.statement.remarks]
    if lines:
        _heading(out, "Notes")
    for line in lines:
        out.print(plain(f"  - {line}"))
