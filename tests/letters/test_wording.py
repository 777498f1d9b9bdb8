import re

import pytest

from cli.demo import demo_claims
from domain.claim.letters import letters_for, unissued
from domain.facts.letters import LetterOrder
from letters.markup import as_plain_text, read_markup
from letters.stationery import Insurer, Stationery, WordingError
from letters.writing import write
from tests.support.builders import (
    HO,
    LOSS,
    TX,
    WA,
    claim,
    command,
    contents,
    day,
    estimate,
    item,
    submission,
)
from tests.support.desk import Desk

PIPE = item("450", None, id="2", description="Pipe", denied="Worn out.")


def hail():
    return Desk(claim(TX, command("record_proof_of_loss", 5), estimate(item(), PIPE, contents())))


@pytest.mark.parametrize(
    ("kind", "says"),
    [
        ("acknowledgment", ["reported to us on April 12, 2025", "What we need from you"]),
        ("acceptance", ["We accept your claim", "$31,000.00 is payable", "Pipe ($450.00): Worn"]),
        ("more_time", ["No report yet.", "our decision in writing by June 4, 2025"]),
        ("denial", ["Pipe. Worn out.: $450.00", "Exclusion 3.", "We accept the rest"]),
        ("time_limit_warning", ["by October 9, 2025, under TX-FRC 2.e, 2.f. Up to $10,000.00"]),
        (
            "settlement",
            ["Payable to date: $29,000.00 | $2,000.00 | $31,000.00", "back up to $10,0"],
        ),
        ("reminder", ["holding back $10,000.00", "You could lose it after October 9, 2025"]),
        ("lapse", ["$10,000.00 that we were holding back is no longer available"]),
        ("extension", ["on or before October 9, 2025", "April 7, 2026", "PO Box 9\nOthertown"]),
    ],
)
def test_each_letter_gives_the_money_and_the_days(written, kind, says):
    text = written(hail(), kind, on=200 if kind == "lapse" else None).plain_text
    assert [each for each in says if each not in text] == []


def test_a_whole_denial_gives_its_own_reason_before_the_one_on_record(written):
    denial = command("deny_claim", 10, reason="Suspected arson.", mortgagee_debt="5000")
    desk = Desk(claim(TX, estimate(item(), PIPE), denial, mortgagee="Example Bank"))
    assert "Suspected arson." in written(desk, "denial").plain_text
    text = written(desk, "denial", reason="The house was vacant.").plain_text
    assert ("was vacant" in text, "lender has its own rights" in text) == (True, True)
    assert [each for each in ("arson", "Pipe", "accept") if each in text] == []
    assert "arson" not in written(desk, "acknowledgment").plain_text


def test_no_letter_calls_money_lost_while_a_timely_notice_waits(written):
    (desk := Desk(claim(WA, estimate()), 175)).send(submission("holdback_notice"))
    text = (
        written(desk, "settlement", on=185).plain_text + written(desk, "acknowledgment").plain_text
    )
    assert "$10,000.00 depends on a deadline" in text
    assert re.findall("(?i)no longer|nothing more|passed on", text) == []


def test_a_message_that_came_too_late_raises_no_hope(written):
    (desk := Desk(claim(WA, estimate()), 185)).send(submission("papers", note="Hello?"))
    assert "$10,000.00 is no longer available" in written(desk, "settlement").plain_text


def test_a_reminder_does_not_ask_for_a_request_that_we_have_yet_to_answer(written):
    desk = Desk(claim(HO, estimate(), command("request_extension", 10, mailed_on=day(10))))
    text = written(desk, "reminder").plain_text
    assert ("yet to answer your request" in text, "ask us in writing" in text) == (True, False)


@pytest.mark.parametrize(("line", "blamed"), [(item("900", "600"), True), (PIPE, False)])
def test_the_deductible_is_blamed_only_where_it_took_the_money(written, line, blamed):
    text = written(Desk(claim(TX, estimate(line))), "settlement").plain_text
    assert ("No payment has been made" in text, "not above your deductible" in text) == (
        True,
        blamed,
    )


def test_a_denial_of_some_lines_names_no_other(written):
    drain = item("90", None, id="3", description="Drain", denied="Old.")
    text = written(Desk(claim(TX, estimate(item(), PIPE, drain))), "denial", lines=["3"]).plain_text
    assert ("Drain" in text, "Pipe" in text, "deny in another letter" in text) == (
        True,
        False,
        True,
    )


def test_every_letter_can_be_written_for_every_demo_claim_early_and_late():
    stationery, count = Stationery(Insurer()), 0
    for file in demo_claims(LOSS):
        desk = Desk({k: v for k, v in file.items() if k != "owner"}, 0)
        for on in (1, 400):
            desk.wait_until(on)
            for kind in letters_for(now := desk.outcome.calculation):
                letter = unissued(LetterOrder(kind, reason="Why.", clause="Where."), now)
                assert "None" not in write(stationery, now, letter).plain_text
                count += 1
    assert count > 150


def test_a_carrier_replaces_one_letter_and_adds_a_notice_that_no_wording_can_drop(
    written, tmp_path
):
    own = "\ufeff<h1>Soon</h1><p>Dear {{ claim.insured }} & co, {{ account.holdback|money }}.</p>"
    (tmp_path / "reminder.html").write_text(own)
    (tmp_path / "notices").mkdir()
    (tmp_path / "notices" / "TX.html").write_text(
        '{% if letter.kind != "acceptance" %}<p>An invented Texas notice.</p>{% endif %}'
    )
    reminder = written(hail(), "reminder")
    assert reminder.subject == "Soon"
    assert (
        "Dear Sample Insured & co, $10,000.00.\n\nAn invented Texas notice." in reminder.plain_text
    )
    assert "Texas notice" in written(hail(), "settlement").plain_text
    assert written(hail(), "acceptance").notice is None
    assert written(Desk(claim(WA)), "acknowledgment").notice is None


@pytest.mark.parametrize(
    ("name", "content", "says"),
    [
        ("remindr.html", b"", "did you mean 'reminder.html'"),
        ("notices/Texas.html", b"", "not a file that letters use"),
        ("reminder.html", b"\n{% if %}", "reminder.html, line 2"),
        ("logo.png", b"not a picture", "logo.png cannot be read"),
        ("letterhead.svg", b"<svg", "letterhead.svg cannot be read"),
        ("reminder.html", b"caf\xe9", "not in UTF-8"),
    ],
)
def test_a_mistake_in_the_folder_is_found_at_the_start(stationery, name, content, says):
    (stationery.folder / "notices").mkdir()
    (stationery.folder / name).write_bytes(content)
    with pytest.raises(WordingError, match=says):
        stationery.check()


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("<h1>A</h1>{{ claim.holdbak }}", "holdbak"),
        ("<p>No subject</p>", "needs a subject"),
        ("<h1>A</h1><img src=x>", "<img> cannot be used"),
        ("<h1>A</h1><p>Open", "<p> is never closed"),
        ("<h1>A</p>", "does not close"),
        ("<h1>A</h1><ul>loose</ul>", "text cannot stand"),
        ("<h1>A</h1><td>loose</td>", "<td> cannot stand"),
    ],
)
def test_a_fault_in_the_wording_names_its_file(written, tmp_path, content, says):
    (tmp_path / "reminder.html").write_text(content)
    with pytest.raises(WordingError, match=f"reminder.html: .*{says}"):
        written(hail(), "reminder")


def test_markup_keeps_the_spaces_between_words_and_no_others():
    html = " <p> a <strong>b</strong> <em>c </em>d<br> e </p>\n<ol> <li>f</li><li>g</li></ol>"
    assert as_plain_text(read_markup(html)) == "a b c d\ne\n\n1. f\n2. g"
