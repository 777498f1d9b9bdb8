from dataclasses import replace
from decimal import Decimal

import pytest

from domain.claim import fold
from domain.claim.view import view_as_of
from domain.values.refusal import Refusal
from tests.support.builders import HO, LOSS, TX, amendment, claim, estimate, item, structure
from tests.support.desk import Desk


@pytest.mark.parametrize("name", ["wind_hail_deductible", "earthquake_deductible"])
@pytest.mark.parametrize(
    ("given", "meant"), [("2", "2%"), (10, "10%"), ("0.02", "2%"), ("1.5", "1.5%")]
)
def test_a_percentage_without_its_sign_is_not_taken_as_dollars(name, given, meant):
    with pytest.raises(Refusal, match=f"policy.{name}: is only .* write {meant} for"):
        Desk(claim(TX, **{name: given}))
    with pytest.raises(Refusal, match=f"write {meant} for"):
        Desk(claim(TX)).send(amendment(claim(TX), **{name: given}))


@pytest.mark.parametrize("given", ["0", "100", "2%"])
def test_a_real_deductible_is_taken(given):
    assert Desk(claim(TX, wind_hail_deductible=given)).view.tasks == []


def test_such_a_deductible_that_an_earlier_release_stored_is_a_task():
    desk = Desk(claim(HO))
    [opened] = desk.claim.events
    policy = opened.data.policy.model_copy(update={"wind_hail_deductible": Decimal("2.00")})
    stored = fold("C-1", [replace(opened, data=opened.data.model_copy(update={"policy": policy}))])
    assert [each.kind for each in view_as_of(stored, LOSS, desk.rules).tasks] == [
        "small_deductible"
    ]


def test_a_structures_missing_value_is_said_once():
    with pytest.raises(Refusal, match="80% test") as refused:
        Desk(claim(HO, estimate(*(item(id=n) for n in "12345")), house=structure(value=None)))
    assert len(refused.value.faults) == 1
