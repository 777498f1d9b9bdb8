import pytest

from domain.commands import parse_command
from domain.values.parsing import load_json
from domain.values.refusal import Refusal


@pytest.mark.parametrize(
    ("number", "exact"), [("0.1", "0.10"), ("999999999.99", "999999999.99"), ("1e3", "1000.00")]
)
def test_a_json_number_is_read_exactly(number, exact):
    text = f'{{"type": "record_prior_payment", "amount": {number}, "reference": "r", "on": null}}'
    assert str(parse_command(load_json(text)).amount) == exact


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (
            '{"type": "record_prior_payment", "amount": 1.0000000000000001, "reference": "r"}',
            "whole cents",
        ),
        ('{"type": "add_note", "text": "a", "text": "b"}', "given twice"),
        ('{"type": ', "at column 10"),
        ("[" * 100_000, "nested too deeply"),
    ],
    ids=["beyond a float", "repeated key", "cut short", "deep"],
)
def test_doubtful_json_is_refused(text, says):
    with pytest.raises(Refusal, match=says):
        parse_command(load_json(text))


def test_a_list_whose_only_entry_is_faulty_is_not_also_called_empty():
    with pytest.raises(Refusal) as refusal:
        parse_command({"type": "add_to_estimate", "items": [{"id": "1"}]})
    assert [each.field for each in refusal.value.faults] == ["items[0].replacement_cost"]
