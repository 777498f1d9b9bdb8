"""Putting a letter into words."""

from dataclasses import dataclass
from datetime import date

from domain.claim.account import account_of
from domain.claim.calculation import Calculation
from domain.claim.view import view_of
from domain.facts.letters import Letter
from domain.values.days import long_day
from letters.markup import Node, as_plain_text, one_line
from letters.stationery import Stationery, WordingError


@dataclass(frozen=True, slots=True)
class Link:
    url: str
    last_day: date


@dataclass(frozen=True, slots=True)
class Written:
    letter: Letter
    subject: str
    references: list[tuple[str, str]]
    body: Node
    invitation: Node | None
    """What stands beside the link."""
    notice: Node | None
    """The state's own, which no wording can leave out."""
    link: Link | None

    @property
    def plain_text(self) -> str:
        """It ends where the link would follow. It is stored, so it must not hold one."""
        references = "\n".join(f"{label}: {text}" for label, text in self.references)
        parts = (as_plain_text(each) for each in (self.body, self.notice, self.invitation) if each)
        return "\n\n".join((references, *parts))


def write(
    stationery: Stationery,
    now: Calculation,
    letter: Letter,
    link: Link | None = None,
    signers_email: str | None = None,
) -> Written:
    view, facts, order = view_of(now), now.claim.facts, letter.order
    on_record = facts.closure.reason if facts.closure and letter.kind == "denial" else None
    values = {
        "claim": view,
        "account": account_of(now, view),
        "insurer": stationery.insurer,
        "signer": {"name": letter.signed_by, "email": signers_email},
        "link": link
        and {"last_day": link.last_day, "counts_as_form": stationery.page_counts_as_form},
        "letter": {
            "kind": letter.kind,
            "reason": order.reason or on_record,
            "clause": order.clause,
            "note": order.note,
            "denied_lines": [d for d in view.statement.denied if d.id in letter.lines],
            "pays_mortgagees": facts.under_mortgage_clause,
        },
    }
    body = stationery.fill(name := f"{letter.kind}.html", **values)
    subject = next((one_line(each.text) for each in body.nodes if each.tag == "h1"), "")
    if not subject:
        raise WordingError(f"{name}: it needs a subject, as <h1>")
    notice_file = f"notices/{view.state}.html"
    notice = stationery.fill(notice_file, **values) if stationery.has(notice_file) else None
    references = [
        ("Date", long_day(letter.issued_on)),
        ("Claim", view.claim_id),
        ("Policy", one_line(view.policy_number)),
        ("Date of loss", long_day(view.occurred_on)),
    ]
    invitation = stationery.fill("link.html", **values) if link else None
    return Written(
        letter,
        subject,
        references,
        body,
        invitation,
        notice if notice and notice.text else None,
        link,
    )
