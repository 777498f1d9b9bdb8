"""The policy and the loss, as asked when a claim is opened or amended."""

from dashboard.forms.asking import fields_of, short_first
from dashboard.forms.fields import Section, verbatim
from domain.facts.loss import Loss
from domain.facts.policy import Limits, Policy, Structure
from domain.forms import FORMS
from domain.values.days import STATE_ZONES

_POLICY = fields_of(Policy, "policy.", form=verbatim(FORMS), state=verbatim(sorted(STATE_ZONES)))
_DEDUCTIBLES = [_POLICY.pop(name) for name in list(_POLICY) if "deductible" in name]
_STRUCTURE = short_first(*fields_of(Structure).values())

TERMS = (
    Section("Loss", [*fields_of(Loss, "loss.").values()]),
    Section("Policy", [*_POLICY.values()]),
    Section(
        "Limits and deductibles", [*fields_of(Limits, "policy.limits.").values(), *_DEDUCTIBLES]
    ),
    Section("Structures", _STRUCTURE, rows="policy.structures", row_name="structure"),
)
