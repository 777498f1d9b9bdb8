import io
import json
import tracemalloc
import zipfile
from datetime import date

import pytest

from domain.commands import as_json
from domain.decide import open_claim
from domain.values.refusal import Refusal
from intake import claim_lists
from intake.claim_lists.columns import Mapping
from intake.claim_lists.report import Report, template
from intake.tables.workbook import MOST_UNPACKED_BYTES
from tests.support.claim_lists import CLEAN, NOW, ROWS, first_with, listed, read
from tests.support.tables import EXAMPLES, ORDINARY, as_csv, as_xlsx


def test_an_open_claim_moves_in_without_being_paid_twice():
    moved = open_claim(CLEAN[0], NOW)
    assert (moved.claim.claim_id, moved.settlement.payable, moved.settlement.holdback) == (
        "000101",
        6800,
        7200,
    )
    assert [payment.kind for payment in moved.claim.ledger.made] == ["prior"]


@pytest.mark.parametrize("save", ORDINARY.values(), ids=ORDINARY)
def test_an_ordinary_file_reads_as_the_clean_one(save):
    assert read(save(ROWS)) == CLEAN


@pytest.mark.parametrize(
    "written",
    [
        "4/10/2026",
        "04-10-26",
        "April 10th, 2026",
        "10-Apr-26",
        "Fri, 10 April 2026",
        "4/10/2026 3:05 PM",
        "2026-04-10T00:00:00.000Z",
        "2026-04-11T02:30:00Z",
        "20260410",
        "46122",
    ],
)
def test_a_date_may_be_written_many_ways(written):
    assert read(as_csv(first_with(Date_of_Loss=written))) == CLEAN[:1]


def test_a_workbooks_percentages_dates_and_padded_ids_are_read():
    rows = first_with(
        Claim_Number=101,
        Date_of_Loss=date(2026, 4, 10),
        Roof_Year=2014,
        **{"Wind/Hail_Deductible": 0.02},
    )
    assert read(as_xlsx(rows, {"A2": "000000", "J2": "0%"})) == CLEAN[:1]


def test_everyday_words_and_total_rows_are_understood():
    rows = first_with(Peril=" Hurricane", Roofing="Asphalt Shingle", Form="tx frc", Mortgagee="N/A")
    [claim] = read(as_csv([*rows, ["Total", *[""] * 6, "300000"]]))
    assert (claim.loss.peril, claim.policy) == ("windstorm", CLEAN[0].policy)


@pytest.mark.parametrize(
    ("cells", "says"),
    [
        ({"Peril": "storm"}, "row 2, column Peril: 'storm' is not known"),
        ({"Peril": ""}, "row 2, column Peril: is required"),
        (
            {"Estimate_Kind": ""},
            "row 2: Estimate Kind: under TX-FRC a roof settles by its own schedule",
        ),
        ({"Wind/Hail_Deductible": "2"}, "could be dollars or a percentage"),
        ({"Claim_Number": "1.23E+11"}, "column Claim Number: a spreadsheet has rounded"),
        ({"Date_of_Loss": "10/04/2026", "Date_Reported": "13/04/2026"}, "month first or day first"),
        ({"Date_Reported": "2027-01-01"}, "column Date Reported: 2027-01-01 is in the future"),
        ({"Functional_Replacement_Cost": ""}, "column Functional Replacement Cost: the 80% test"),
        ({"Status": "Denied"}, "only open claims"),
        ({"Mortgagee": "Yes"}, "give the mortgagee's name"),
        ({"Deductible": "2"}, "could be dollars or a percentage"),
        ({"Already_Paid": "(5)"}, "column Already Paid: an amount cannot be negative"),
    ],
)
def test_a_doubtful_row_is_refused_by_row_and_column_and_hides_no_other(cells, says):
    refused, *others = read(as_csv([*first_with(**cells), *ROWS[2:]]))
    assert says in str(refused)
    assert [each.claim_id for each in others if not isinstance(each, Refusal)][-1] == "000103"


def test_an_option_settles_what_the_file_cannot():
    rows = first_with(Date_of_Loss="10/04/2026", Date_Reported="13/04/2026", Coverage_A="300.000")
    assert read(as_csv(rows), dates="dmy", decimal="comma") == CLEAN[:1]


@pytest.mark.parametrize(
    "heading", ["Supplement Paid", "Check Amount", "Hurricane Deductible", "2nd Mortgagee"]
)
def test_an_unknown_column_that_may_hold_money_or_a_payee_stops_the_file(heading):
    data = as_csv(first_with(**{heading: "500"}))
    with pytest.raises(Refusal, match=f"column {heading}: is not known"):
        listed(data)
    assert read(data, Mapping(ignore=[heading])) == CLEAN[:1]


def test_a_claim_listed_twice_is_taken_once():
    assert (
        str(read(as_csv([*ROWS, ROWS[1]]))[3])
        == "row 5: this claim is also at row 2, which was taken"
    )


def test_the_report_of_refused_rows_can_be_mended_and_imported():
    report, to_mend = Report(), []
    broken = as_csv([*first_with(Peril="hael", Description="=Invented"), *ROWS[2:]])
    assert list(report.batches(listed(broken), lambda _, text: to_mend.append(text))) == [CLEAN[1:]]
    assert ",'=Invented" in to_mend[0]
    [mended] = read(to_mend[0].replace(",hael,", ",hail,").encode())
    assert (mended.policy, mended.loss.description) == (CLEAN[0].policy, "=Invented")


def test_the_templates_headings_are_all_understood():
    header = template().strip("\ufeff\r\n").split(",")
    row = dict(zip(*ROWS[:2], strict=True))
    claims = listed(as_csv([header, [row.get(heading, "") for heading in header]]))
    assert ([entry.claim for entry in claims], claims.notes) == (CLEAN[:1], [])


def test_a_mapping_adapts_names_codes_and_constants():
    header = "id,dateOfLoss,totalBuildingInsuranceCoverage,buildingDeductibleCode"
    header += ",buildingDamageAmount,amountPaidOnBuildingClaim"
    rows = [header, "a,2001-06-09T00:00:00.000Z,50000,F,9000,NA", "b,2001-06-09,50000,7,9000,NA"]
    good, bad = read(
        "\n".join(rows).encode(), Mapping.read((EXAMPLES / "nfip-mapping.toml").read_bytes())
    )
    assert open_claim(good, NOW).settlement.payable == 7750
    assert "column buildingDeductibleCode: the mapping has no code '7'" in str(bad)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_json_lists_and_lines_are_read_alike(encoding):
    claims = [as_json(each) for each in CLEAN]
    lines = "\n".join(json.dumps(each, ensure_ascii=False) for each in claims)
    assert read(lines.encode(encoding)) == CLEAN
    assert read(json.dumps(claims, indent=20_000, ensure_ascii=False).encode(encoding)) == CLEAN


def test_a_list_or_a_workbook_beyond_the_limit_is_refused_before_any_claim_is_read(monkeypatch):
    with zipfile.ZipFile(
        bomb := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(MOST_UNPACKED_BYTES + 1))
    with pytest.raises(Refusal, match="256 MiB unpacked"):
        listed(bomb.getvalue())
    monkeypatch.setattr(claim_lists, "MOST_CLAIMS", 2)
    with pytest.raises(Refusal, match="at most 2 rows"):
        listed(as_csv(ROWS))


@pytest.mark.parametrize("kind", ["csv", "json"])
def test_memory_stays_flat_at_ten_times_the_size(kind):
    def peak(count):
        rows = [ROWS[0], *([f"C{number}", *ROWS[3][1:]] for number in range(count))]
        claims = [as_json(CLEAN[2]) | {"claim_id": row[0]} for row in rows[1:]]
        data = as_csv(rows) if kind == "csv" else json.dumps(claims).encode()
        tracemalloc.start()
        assert sum(not isinstance(entry.claim, Refusal) for entry in listed(data)) == count
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(3_000) < 1.5 * peak(300)


def policy_with(**cells):
    [file] = read(as_csv(first_with(**cells)))
    return file.policy


@pytest.mark.parametrize(
    "cells",
    [
        {"Property_Address": "1 Sample St, Apt 2, Exampleton, tx 05001"},
        {"Property_Address": "1 Sample St, Apt 2\nExampleton TX 05001"},
        {"Street": "1 Sample St, Apt 2", "City": "Exampleton", "State": "Texas", "ZIP": "5001"},
    ],
)
def test_an_address_is_read_from_one_cell_or_several(cells):
    assert str(policy_with(**cells).property_address) == "1 Sample St, Apt 2, Exampleton, TX 05001"


def test_half_an_address_is_not_mailed_to_and_the_report_says_so():
    claims = listed(as_csv(first_with(Property_Address="1 Sample St", City="Exampleton")))
    [[file]] = (report := Report()).batches(claims, print)
    assert file.policy.property_address is None
    assert "ZIP code was left out (row 2)." in report.notes[-1]


def test_semicolons_part_several_lenders_and_their_loans():
    lenders = policy_with(Mortgagee="Bank A; Bank B", Loan_Number="1; 2").mortgagees
    assert [(each.name, each.loan_number) for each in lenders] == [("Bank A", "1"), ("Bank B", "2")]


@pytest.mark.parametrize(("cell", "limit"), [("$60,000", 60000), ("20%", 40000), ("ALS", None)])
def test_coverage_d_is_an_amount_or_a_share_of_a(cell, limit):
    assert limit == policy_with(Coverage_A="200000", Coverage_D=cell).limits.D


def test_a_row_can_be_an_ordinary_replacement_cost_policy():
    cells = {"Dwelling_Replacement_Cost": "320000", "Replacement_Cost_on_Contents": "Y"}
    policy = policy_with(Form="HO3", Mortgagee="Example Bank", Loan_Number="007", **cells)
    assert (policy.form, policy.structures[0].replacement_cost) == ("HO-3", 320000)
    assert (policy.mortgagees[0].loan_number, policy.contents_replacement_cost) == ("007", True)


def test_a_row_says_what_state_law_asks_about_the_loss():
    def loss_with(**cells):
        return read(as_csv(first_with(**cells)))[0].loss

    assert loss_with(Peril="Wildfire").by_force_of_nature
    assert not loss_with(Peril="Kitchen fire").by_force_of_nature
    assert not loss_with(Peril="Wildfire", Force_of_Nature="No").by_force_of_nature
    both = loss_with(Ensuing_Fire="Y", State_of_Emergency="yes")
    assert (both.ensuing_fire, both.state_of_emergency) == (True, True)


@pytest.mark.parametrize(
    ("cell", "email"),
    [
        (" ana@example.com ", "ana@example.com"),
        ("mailto:ana@example.com", "ana@example.com"),
        ("ana@example.com; ben@example.com", None),
        ("declined", None),
        ("", None),
    ],
)
def test_an_insureds_email_is_taken_only_if_it_can_be_used(cell, email):
    [file] = read(as_csv(first_with(Insured_Email=cell)))
    assert (file.policy.insured, file.policy.all_insureds[0].email) == (
        CLEAN[0].policy.insured,
        email,
    )


def test_an_acv_above_its_estimate_is_pointed_out():
    claims = listed(as_csv(first_with(Estimate_RCV="9000", Estimate_ACV="20000")))
    assert [entry.claim_id for entry in claims] == ["000101"]
    assert "check for swapped columns (row 2)." in claims.notes[-1]
