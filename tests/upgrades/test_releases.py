"""What each earlier release stored and served still works. Never change a recording to pass."""

import json
import re
from datetime import date

import pytest
from temporalio import workflow
from temporalio.client import WorkflowHistory
from temporalio.worker import Replayer, UnsandboxedWorkflowRunner
from temporalio.worker.workflow_sandbox import SandboxedWorkflowRunner, SandboxRestrictions

from domain import upgrading
from domain.claim.view import VIEW, view_as_of
from portal.app import create_portal
from service.connections import connect
from service.encryption import data_converter
from store import documents
from store.upkeep.verifying import Audit
from tests.support.builders import command
from tests.support.service import Driver, client_of
from tests.upgrades import contract
from tests.upgrades.record import LINK, RELEASES
from worker.run import working
from workflows.claim import ClaimWorkflow
from workflows.reconcile import ReconcileWorkflow

STRICT = SandboxRestrictions.default.with_passthrough_modules("pydantic_core")
EVERY_RELEASE = pytest.mark.parametrize(
    "release", sorted(RELEASES.iterdir()), ids=lambda each: each.name
)
CORRECTED = {  # by release: each field or duty that a corrected rule changes, and on which claims
    "1": {
        # Missing Texas's five days to pay bears interest too.
        "interest": {"DEMO-01"},
        # With no proof and no acknowledgment, Texas's 60 days run from the report.
        "pay_before_interest": {"INTAKE-1", "POSTED-1"},
        # Since Washington's rewrite, the decision is due 30 days from the report.
        "decide": {"DEMO-11", "DEMO-13", "DIARY-1", "LAPSE-1"},
        # Washington's duties to pay, and to warn of a time limit, were not tracked.
        "pay": {"DEMO-12"},
        "warn": {"DEMO-11", "LAPSE-1"},
    }
}
LIFTED = r"(CloudEvent/properties|intake/get/parameters)/.*maxLength"  # any length is taken now


def lines(path):
    return [json.loads(line) for line in path.read_text().splitlines()]


def histories(release):
    return [
        WorkflowHistory.from_json(each["id"], each["history"])
        for each in lines(release / "histories.jsonl")
    ]


def holds(now, then):
    """Whether `now` has all that `then` had. It may have more fields."""
    if isinstance(then, dict):
        return all(name in now and holds(now[name], value) for name, value in then.items())
    if isinstance(then, list):
        return len(now) == len(then) and all(map(holds, now, then))
    return now == then


@EVERY_RELEASE
async def test_its_workflow_histories_replay(release):
    replayer = Replayer(
        workflows=[ClaimWorkflow, ReconcileWorkflow],
        workflow_runner=SandboxedWorkflowRunner(restrictions=STRICT),
        data_converter=data_converter(),
    )
    recorded = histories(release)
    assert len(recorded) >= 10
    for history in recorded:
        await replayer.replay_workflow(history)


@workflow.defn(name="Claim", sandboxed=False)
class ChangedWorkflow(ClaimWorkflow):
    @workflow.init
    def __init__(self, claim_id: str):
        super().__init__(claim_id)

    @workflow.run
    async def run(self, claim_id: str):
        await workflow.sleep(1)
        return await super().run(claim_id)


async def test_replay_catches_a_workflow_that_was_changed_carelessly():
    replayer = Replayer(
        workflows=[ChangedWorkflow],
        workflow_runner=UnsandboxedWorkflowRunner(),
        data_converter=data_converter(),
    )
    with pytest.raises(workflow.NondeterminismError):
        await replayer.replay_workflow(histories(RELEASES / "1")[0])


def differing(now, then):
    """The names of the duties that differ, and of the view's other fields that do."""
    then = then | {"rules_version": now["rules_version"]}
    names = {each["name"] for each in now["duties"] + then["duties"]}

    def duties(view, name):
        return [each for each in view["duties"] if each["name"] == name]

    def without_basis(name):  # provisions known from a description have since been read
        return [{k: v for k, v in each.items() if k != "basis"} for each in duties(then, name)]

    fields = {name for name in then.keys() - {"duties"} if not holds(now[name], then[name])}
    return fields | {name for name in names if not holds(duties(now, name), without_basis(name))}


@EVERY_RELEASE
async def test_its_database_migrates_gives_the_same_views_and_takes_commands(
    release, settings, own_temporal, restore
):
    await restore(release / "database.sql")
    async with connect(settings, own_temporal) as service:
        found = {}
        for then in lines(release / "views.jsonl"):
            claim = await service.log.claim(then["claim_id"])
            view = view_as_of(claim, date.fromisoformat(then["as_of"]), service.rules)
            for name in differing(VIEW.dump_python(view, mode="json"), then):
                found.setdefault(name, set()).add(claim.claim_id)
        assert found == CORRECTED.get(release.name, {})
        assert [each async for each in Audit(service.pool, service.rules).findings()] == []
        paper = await service.pool.fetchval("SELECT id FROM documents WHERE name = 'a.pdf'")
        assert (await documents.fetch(service.pool, "DEMO-01", paper)).content == b"%PDF-invented"
        if release.name != "1":
            page = await client_of(create_portal(service), None).get(f"/my/{LINK}")
            assert "Claim DEMO-01" in page.text

        async with working(service):
            driver = Driver(service)
            driver.claim_id = "EVERY-1"
            before = await driver.view()
            noted = await driver.send(command("add_note", text="Still here."))
            assert noted.paid == before.paid


@EVERY_RELEASE
@pytest.mark.parametrize("part", ["openapi", "command_line"])
def test_its_public_contract_is_kept(release, part):
    then, now = (
        json.loads((release / f"{part}.json").read_text()),
        json.loads(json.dumps(getattr(contract, part)())),
    )
    promised = set(contract.promises(then))
    assert {
        each for each in promised - set(contract.promises(now)) if not re.search(LIFTED, each)
    } == set()
    if part == "openapi":
        then, now = contract.inputs(then), contract.inputs(now)
    newly = set(contract.demands(now)) - set(contract.demands(then))
    assert {
        (place, name)
        for place, name in newly
        if any(each.startswith(f"{place}/") for each in promised)
    } == set()


def test_an_old_event_is_upgraded_one_format_at_a_time_and_a_newer_one_is_not_guessed_at(
    monkeypatch,
):
    monkeypatch.setattr(upgrading, "EVENT_FORMAT", 3)
    monkeypatch.setitem(
        upgrading.UPGRADES, (1, "memo"), lambda old: ("note_added", {"words": old["memo"]})
    )
    monkeypatch.setitem(
        upgrading.UPGRADES, (2, "note_added"), lambda old: ("note_added", {"text": old["words"]})
    )
    assert upgrading.read_event_data("memo", {"memo": "Old."}, 1).text == "Old."
    with pytest.raises(upgrading.NewerEvent):
        upgrading.read_event_data("note_added", {"text": "New."}, 4)
