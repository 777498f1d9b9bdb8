"""The policy and the loss, as asked when a claim is opened or amended."""

from dashboard.forms.fields import Field, Section, choices, verbatim
from domain.facts.loss import Peril
from domain.facts.policy import Roofing, Structure
from domain.forms import FORMS, name_forms
from domain.values.days import STATE_ZONES

LOSS = Section(
    "Loss",
    [
        Field("loss.occurred_on", "Date of loss", "date"),
        Field("loss.reported_on", "Date reported", "date"),
        Field("loss.peril", "Peril", "select", options=choices(Peril, "Choose one")),
        Field("loss.description", "What happened", "long", optional=True),
    ],
)
POLICY = Section(
    "Policy",
    [
        Field("policy.number", "Policy number"),
        Field("policy.form", "Endorsement", "select", options=verbatim(FORMS, "Choose one")),
        Field("policy.insured", "Insured"),
        Field("policy.mortgagee", "Mortgagee", optional=True),
        Field(
            "policy.state",
            "State",
            "select",
            options=verbatim(sorted(STATE_ZONES), "The form's own"),
            optional=True,
        ),
        Field(
            "policy.time_zone",
            "Time zone",
            hint="If not the state's, such as America/Denver.",
            optional=True,
        ),
    ],
)
LIMITS = Section(
    "Limits and deductibles",
    [
        Field("policy.limits.A", "Coverage A", "money", "The dwelling."),
        Field("policy.limits.B", "Coverage B", "money", "Other structures.", optional=True),
        Field("policy.limits.C", "Coverage C", "money", "Contents.", optional=True),
        Field("policy.limits.ordinance_or_law", "Ordinance or law", "money", optional=True),
        Field(
            "policy.limits.blanket",
            "Blanket limit",
            "money",
            name_forms("{forms with blanket}, in place of A and B."),
            optional=True,
        ),
        Field("policy.deductible", "Deductible", "money"),
        Field(
            "policy.wind_hail_deductible",
            "Wind or hail deductible",
            "money",
            "An amount, or 2%.",
            optional=True,
        ),
        Field(
            "policy.deductible_order",
            "If underinsured, deduct",
            "select",
            name_forms("{forms with deductible_order} only."),
            choices(["after_proportion", "before_proportion"], "As the form says"),
            optional=True,
        ),
        Field(
            "policy.require_deductible_proof",
            "Holdback waits for proof of the deductible",
            "flag",
            "Texas only.",
            [("", "As the carrier does"), ("yes", "Yes"), ("no", "No")],
            optional=True,
        ),
    ],
)
STRUCTURES = Section(
    "Structures",
    [
        Field("id", "Name", hint="Such as house, garage or fence."),
        Field("coverage", "Coverage", "select", options=choices(["A", "B"])),
        Field("kind", "Kind", "select", options=choices(Structure.model_fields["kind"].annotation)),
        Field(
            "functional_replacement_cost",
            "Functional replacement cost",
            "money",
            "Of the whole structure, for the 80% test.",
            optional=True,
        ),
        Field("below_grade_cost", "Of that, below grade", "money", optional=True),
        Field("insured_interest", "Insured's interest", "money", optional=True),
        Field("roofing", "Roofing", "select", options=choices(Roofing, "Not known"), optional=True),
        Field("roof_replaced_year", "Year roof was replaced", "number", optional=True),
        Field(
            "permanent_foundation_and_roof",
            "Has a permanent foundation and roof",
            "check",
            default="yes",
        ),
    ],
    rows="policy.structures",
    row_name="structure",
)
TERMS = (LOSS, POLICY, LIMITS, STRUCTURES)
