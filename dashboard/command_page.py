"""One command's form on one claim: showing it, and previewing what it would do."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, Self
from urllib.parse import urlencode

from fastapi import Response

from api.problems import STATUS
from dashboard.audit import details_of
from dashboard.effect import Effect, effect_of
from dashboard.forms.amending import EditForm
from dashboard.forms.base import CommandForm, Data
from dashboard.forms.commands import COMMAND_FORMS
from dashboard.forms.fields import Section, with_staff
from dashboard.forms.filled import Filled
from dashboard.forms.previewing import fingerprint
from dashboard.known_policies import on_renumbering
from dashboard.visits import Visit, on_this_site
from domain.claim import Claim
from domain.claim.asked import could_be_notice, in_time_for
from domain.claim.calculation import Calculation, calculate, calculate_at
from domain.claim.draft import Occasion
from domain.claim.view import view_of
from domain.commands import as_json
from domain.commands.base import BaseCommand
from domain.commands.proposals import require_no_guess, stands_for
from domain.commands.submissions import CloseSubmission
from domain.decide import decide
from domain.facts.submissions import InsuredSubmission
from domain.values.refusal import Refusal, refuse
from store.log.occasions import Occasions
from store.log.projecting import in_context
from store.people import staff


@dataclass(slots=True)
class CommandPage:
    visit: Visit
    claim: Claim
    name: str
    form: CommandForm
    query: Mapping[str, str]
    handlers: list[str]

    @classmethod
    async def of(cls, visit: Visit, claim_id: str, name: str, query: Mapping[str, str]) -> Self:
        claim = await visit.service.log.claim(claim_id)
        if name not in COMMAND_FORMS or name == "send_letter":  # that has a page of its own
            raise refuse("", "there is no such form", "not_found")
        only = query.get("only", "").split() if name == "amend_claim" else []
        form = EditForm(only) if only else COMMAND_FORMS[name]
        return cls(visit, claim, name, form, query, (await staff.read(visit.service.pool)).handlers)

    def sections(self, claim: Claim) -> list[Section]:
        return with_staff(self.form.sections(claim), self.handlers)

    def starting(self, claim: Claim) -> Filled:
        data = self.form.starting_data(claim, self.query)
        if sent := self._to_record(claim):
            data |= _as_sent(claim, sent, self.name)
        return Filled.starting(self.sections(claim), data)

    def commands(self, claim: Claim, data: Data) -> list[BaseCommand]:
        """Papers that may also claim the holdback stay open, for a person to say if they do."""
        commands, sent = self.form.commands(claim, data), self._to_record(claim)
        if sent is None or (sent.kind == "papers" and could_be_notice(self._now(claim), sent)):
            return commands
        why, notice = "Recorded with changes.", sent.kind == "repairs_finished"
        return [*commands, CloseSubmission(submission=sent.id, reason=why, counts_as_notice=notice)]

    def _now(self, claim: Claim) -> Calculation:
        return calculate_at(claim, datetime.now(UTC), self.visit.service.rules)

    def _submission(self, claim: Claim) -> InsuredSubmission | None:
        named = self.query.get("submission")
        return next((s for s in claim.handling.submissions.values() if str(s.id) == named), None)

    def _to_record(self, claim: Claim) -> InsuredSubmission | None:
        """What the insured sent, if this form records it in place of accepting it as it is."""
        return None if "submission" in self.form.command.model_fields else self._submission(claim)

    async def effect(self, commands: list[BaseCommand], seen: int) -> Effect:
        pool, rules, claim = self.visit.service.pool, self.visit.service.rules, self.claim
        occasion = Occasion(datetime.now(UTC), self.visit.actor, rules, seen_version=seen)
        outcome = decide(claim, commands, await Occasions(pool).completed(occasion, commands))
        after = await in_context(pool, outcome.claim)  # an amendment can bring a twin
        as_of = outcome.settlement.as_of
        policies = claim.facts.policy, after.facts.policy
        return effect_of(
            calculate(claim, as_of, rules),
            calculate(after, as_of, rules, outcome.settlement),
            await on_renumbering(self.visit.service, claim.claim_id, *policies),
        )

    async def show_previewed(self, filled: Filled, **more: Any) -> Response:
        """For a form that needs nothing typed, which saves the click that would preview it."""
        try:
            commands = self.commands(self.claim, filled.data())
            effect = await self.effect(commands, self.claim.version)
        except Refusal as refusal:
            filled.show(refusal)
            filled.unsent = True
            return self.show(filled, **more)
        if effect.needs_a_look:
            more |= {"effect": effect, "previewed": as_previewed(commands, effect)}
        return self.show(filled, **more)

    def show_refused(self, filled: Filled, refusal: Refusal, **more: Any) -> Response:
        filled.show(refusal)
        return self.show(filled, STATUS[refusal.ground], **more)

    def show(self, filled: Filled, status: int = 200, **more: Any) -> Response:
        claim, about = self.claim, {path: said[0] for path, said in filled.typed.items() if said}
        version = about.get("version") or about.get("corrects") or about.get("follow_up")
        version = version or about.get("letter")
        entry = next((e for e in claim.events if str(e.version) == version), None)
        view = view_of(now := self._now(claim))
        return self.visit.page(
            "command.html",
            status,
            view=view,
            doubts=[each for each in view.doubts if about.get("causes", each.cause) == each.cause],
            name=self.name,
            form=self.form,
            action=f"/claims/{claim.claim_id}/do/{self.name}?{urlencode(self.query)}".rstrip("?"),
            back=on_this_site(self.query.get("then", ""), f"/claims/{claim.claim_id}"),
            filled=filled,
            payment=claim.ledger.payments.get(about.get("payment", "")),
            sent=(sent := self._submission(claim)),
            in_time_for=in_time_for(now, sent) if sent else [],
            entry=entry and (entry, details_of(entry)),
            **{"seen": claim.version, "effect": None, "previewed": None, "overtaken": (), **more},
        )


def _as_sent(claim: Claim, sent: InsuredSubmission, name: str) -> Data:
    """What the insured said, as far as that form asks for it and it is not in doubt."""
    data: Data = {}
    try:
        alike = (each for each in stands_for(claim, sent) if each.type == name)
        data = next((each.model_dump(mode="json") for each in alike), {})
        require_no_guess(claim, sent)
    except Refusal:
        data["part"] = None
    if data.get("items"):
        data["part"] = "lines"
    return data | {"on": sent.received_on, "notified_on": sent.received_on}


def as_previewed(commands: list[BaseCommand], effect: Effect) -> str:
    return fingerprint(commands[-1], as_json(commands[:-1]), effect.seen_as)
