"""A claim list's columns, and the mapping file that adapts a carrier's own."""

from typing import NamedTuple

from intake.tables.headers import Columns
from intake.tables.mapping import MappingFile

PROBLEM = "Problem"
"""The column that a report of refused rows adds."""

_HOUSE, _ITEM, _ADDRESS = "policy.structures[0]", "items[0]", "policy.property_address"


class Column(NamedTuple):
    path: str
    """Where it goes in the claim file, for pointing an error back at it."""
    headings: str
    holds: str = "text"


FIELDS = {
    "claim_id": Column("claim_id", "Claim Number, Claim, Claim #, Claim No, Claim Num, Claim Id"),
    "policy_number": Column(
        "policy.number", "Policy Number, Policy, Policy #, Policy No, Policy Num"
    ),
    "form": Column("policy.form", "Form, Endorsement, Policy Form"),
    "insured": Column(
        "policy.insured", "Insured, Insured Name, Insured's Name, Named Insured, Policyholder, Name"
    ),
    "email": Column(
        "policy.insureds[0].email", "Insured Email, Insured's Email, Policyholder Email"
    ),
    "mortgagee": Column(
        "policy.mortgagee", "Mortgagee, Mortgage Company, Mortgage Holder, Lender, Lienholder"
    ),
    "loan_number": Column("policy.mortgagees[0].loan_number", "Loan Number, Loan #, Loan No"),
    "street": Column(
        f"{_ADDRESS}.street", "Property Address, Loss Address, Risk Address, Street Address, Street"
    ),
    "city": Column(f"{_ADDRESS}.city", "Property City, Loss City, City"),
    "postal_code": Column(f"{_ADDRESS}.postal_code", "Property ZIP, Loss ZIP, ZIP, ZIP Code"),
    "state": Column("policy.state", "State, Property State, Loss State"),
    "time_zone": Column("policy.time_zone", "Time Zone"),
    "occurred_on": Column("loss.occurred_on", "Date of Loss, Loss Date, DOL", "day"),
    "reported_on": Column(
        "loss.reported_on", "Date Reported, Reported, Reported Date, Report Date, FNOL Date", "day"
    ),
    "force_of_nature": Column("loss.force_of_nature", "Force of Nature"),
    "ensuing_fire": Column("loss.ensuing_fire", "Ensuing Fire"),
    "state_of_emergency": Column("loss.state_of_emergency", "State of Emergency"),
    "acknowledged_on": Column("", "Date Acknowledged, Acknowledged", "day"),
    "peril": Column("loss.peril", "Peril, Cause of Loss, Cause, Type of Loss, Loss Type"),
    "description": Column("loss.description", "Description, Loss Description"),
    "coverage_a": Column(
        "policy.limits.A", "Coverage A, Cov A, Coverage A Limit, Limit A, Dwelling Limit", "amount"
    ),
    "coverage_b": Column(
        "policy.limits.B",
        "Coverage B, Cov B, Coverage B Limit, Limit B, Other Structures Limit",
        "amount",
    ),
    "coverage_c": Column(
        "policy.limits.C", "Coverage C, Cov C, Coverage C Limit, Limit C, Contents Limit", "amount"
    ),
    "coverage_d": Column(
        "policy.limits.D", "Coverage D, Cov D, Coverage D Limit, Limit D, Loss of Use Limit"
    ),
    "ordinance_or_law": Column(
        "policy.limits.ordinance_or_law", "Ordinance or Law, Ordinance or Law Limit", "amount"
    ),
    "blanket": Column("policy.limits.blanket", "Blanket Limit", "amount"),
    "deductible": Column(
        "policy.deductible",
        "Deductible, Ded, AOP Deductible, All Other Perils Deductible",
        "amount",
    ),
    "wind_hail_deductible": Column(
        "policy.wind_hail_deductible",
        "Wind/Hail Deductible, Wind and Hail Deductible, Wind or Hail Deductible, "
        "Wind/Hail Ded, Wind Deductible, "
        "Hail Deductible, W/H Deductible, W/H Ded, Wind/Hail Deductible %, Wind/Hail",
        "amount",
    ),
    "earthquake_deductible": Column(
        "policy.earthquake_deductible", "Earthquake Deductible, EQ Deductible", "amount"
    ),
    "base_policy": Column("policy.base_policy", "Base Policy"),
    "contents_replacement_cost": Column(
        "policy.contents_replacement_cost", "Replacement Cost on Contents"
    ),
    "roof_at_acv": Column("policy.roof_at_acv", "Roof Settles at ACV"),
    "deductible_order": Column("policy.deductible_order", "Deductible Order"),
    "functional_replacement_cost": Column(
        f"{_HOUSE}.functional_replacement_cost", "Functional Replacement Cost, FRC", "amount"
    ),
    "dwelling_replacement_cost": Column(
        f"{_HOUSE}.replacement_cost", "Dwelling Replacement Cost", "amount"
    ),
    "below_grade_cost": Column(f"{_HOUSE}.below_grade_cost", "Below Grade Cost", "amount"),
    "insured_interest": Column(f"{_HOUSE}.insured_interest", "Insured Interest", "amount"),
    "structure_kind": Column(f"{_HOUSE}.kind", "Structure Kind"),
    "permanent_foundation_and_roof": Column(
        f"{_HOUSE}.permanent_foundation_and_roof", "Permanent Foundation and Roof"
    ),
    "roofing": Column(f"{_HOUSE}.roofing", "Roofing, Roof Type, Roofing Type, Roof Material, Roof"),
    "roof_replaced_year": Column(
        f"{_HOUSE}.roof_replaced_year", "Roof Year, Year Roof Replaced, Roof Replaced"
    ),
    "status": Column("", "Status, Claim Status"),
    "roof_age": Column("", "Roof Age, Age of Roof"),
    "replacement_cost": Column(
        f"{_ITEM}.replacement_cost",
        "Estimate RCV, RCV, Estimate, Estimate Replacement Cost",
        "amount",
    ),
    "functional_cost": Column(f"{_ITEM}.functional_cost", "Estimate Functional Cost", "amount"),
    "actual_cash_value": Column(f"{_ITEM}.actual_cash_value", "Estimate ACV, ACV", "amount"),
    "depreciation": Column(f"{_ITEM}.depreciation", "Estimate Depreciation", "amount"),
    "item_kind": Column(f"{_ITEM}.kind", "Estimate Kind, Kind"),
    "estimated_on": Column("on", "Estimate Date", "day"),
    "paid": Column(
        "amount",
        "Already Paid, Paid to Date, Amount Paid, Total Paid, Prior Payment, Prior Payments",
        "amount",
    ),
    "paid_reference": Column(
        "reference", "Payment Reference, Check Number, Check No, Check #, Ck #, Ck No, Draft Number"
    ),
}
_LIABILITY = [f"Coverage {letter}{more}" for letter in "EF" for more in ("", " Limit")]
_REQUIRED = (
    "claim_id",
    "policy_number",
    "form",
    "insured",
    "occurred_on",
    "reported_on",
    "peril",
    "deductible",
)


class Mapping(MappingFile):
    fields = FIELDS
    amounts = frozenset(name for name, column in FIELDS.items() if column.holds == "amount")

    def as_columns(self) -> Columns:
        usual = {name: [*column.headings.split(", "), name] for name, column in FIELDS.items()}
        return Columns(
            self.headings(usual),
            amounts=frozenset(self.amounts) - self.codes.keys(),
            days=frozenset(name for name, column in FIELDS.items() if column.holds == "day"),
            ignored=frozenset({PROBLEM, *self.ignore, *_LIABILITY}),
            added_up=frozenset(
                {"paid", "replacement_cost", "functional_cost", "actual_cash_value", "depreciation"}
            ),
        )

    def missing_from(self, found: dict[str, int]) -> list[str]:
        wanted = dict.fromkeys(name for name in (*_REQUIRED, *self.columns) if name not in found)
        return [
            self.columns.get(name) or first_heading(name)
            for name in wanted
            if name in self.columns or name not in self.constants
        ]


def first_heading(name: str) -> str:
    return FIELDS[name].headings.partition(",")[0]
