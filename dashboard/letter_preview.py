"""A letter as it would be sent, with what its sender should know first."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime

from dashboard.forms.previewing import fingerprint
from dashboard.visits import Visit
from dashboard.words import day, title
from domain.claim import Claim
from domain.claim.account import last_day_of_link
from domain.claim.calculation import Calculation, calculate
from domain.claim.doubts import doubts_of
from domain.claim.draft import Occasion
from domain.commands.letters import SendLetter
from domain.decide import decide
from domain.facts.letters import Letter
from domain.law.duties import Duty
from domain.values.refusal import refuse
from letters.stationery import WordingError
from letters.writing import Link, Written, write
from service.connections import Service
from store.log.occasions import Occasions
from store.mail import keeping, links

_ABOUT_MONEY = ("acceptance", "settlement", "lapse", "reminder", "time_limit_warning")


@dataclass(frozen=True, slots=True)
class Preview:
    written: Written
    by_email: bool
    meets: list[Duty]
    warnings: list[str]
    seen_as: str


async def preview(visit: Visit, claim: Claim, command: SendLetter) -> Preview:
    service, stationery = visit.service, visit.service.stationery
    occasion = Occasion(datetime.now(UTC), visit.actor, service.rules)
    outcome = decide(claim, command, await Occasions(service.pool).completed(occasion, command))
    now, link = outcome.calculation, None
    letter = [each for each in outcome.claim.handling.letters.values() if not each.is_automatic][-1]
    if stationery.portal_url:
        url = links.url_of(stationery.portal_url, "made-when-the-letter-is-sent")
        link = Link(url, last_day_of_link(now, stationery.link_days))
    try:
        written = write(
            stationery, now, letter, link, await keeping.signers_email(service.pool, letter)
        )
    except WordingError as error:
        raise refuse("", f"the letter's wording failed: {error}", "conflict") from None
    before = calculate(claim, now.settlement.as_of, service.rules)
    undone = {(each.name, each.subject) for each in before.duties if not each.done_on}
    meets = [each for each in now.duties if each.done_on and (each.name, each.subject) in undone]
    by_email = bool(service.settings.sends_mail and letter.to.email and not command.on_paper)
    warnings = list(_warnings(service, before, letter, by_email, bool(meets)))
    seen_as = fingerprint(command, written.plain_text, letter.to)
    return Preview(written, by_email, meets, warnings, seen_as)


def _warnings(
    service: Service, before: Calculation, letter: Letter, by_email: bool, meets_a_duty: bool
) -> Iterator[str]:
    earlier = before.claim.handling.letters.values()
    for same in [each for each in earlier if each.kind == letter.kind and not each.withdrawn][-1:]:
        yield f"A letter of this kind was issued on {day(same.issued_on)}."
    if not (by_email or letter.to.address):
        yield "The claim has no postal address. Add one first, or address the envelope by hand."
    if letter.kind == "more_time" and before.has_state_law and not meets_a_duty:
        yield "This meets no duty today. Mostly a notice counts only once the proof of loss is in."
    if letter.lines:
        yield "This also accepts the rest of the claim, and is recorded as our acceptance."
    for doubt in doubts_of(before) if letter.kind in _ABOUT_MONEY else ():
        yield f"{title(doubt.kind)}. {doubt.text}"
    if not (service.stationery.insurer.name and service.stationery.insurer.address):
        yield "The insurer's name or address is blank. Have them added to the service's settings."
    if not service.stationery.portal_url:
        yield "It has no link, since the service's settings give no address for the insured's page."
