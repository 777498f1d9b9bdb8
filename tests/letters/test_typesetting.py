import pypdfium2
import pytest
import zxingcpp
from PIL import Image

from letters.binding import bound
from letters.stationery import WordingError
from letters.typesetting import typeset
from tests.support.builders import TX, address, claim, command, estimate, reachable
from tests.support.desk import Desk
from tests.support.mail import pages_of, words_of

INCH = 72


def text_within(pdf, left, top, right, bottom):
    """In inches from the first page's top left."""
    text = pypdfium2.PdfDocument(pdf)[0].get_textpage()
    box = left * INCH, (11 - bottom) * INCH, right * INCH, (11 - top) * INCH
    return " ".join(text.get_text_bounded(*box).split())


def in_the_window(pdf):
    """What always shows, which must be all that can show wherever the sheet slides."""
    always = text_within(pdf, 0.875, 2.05, 4.375, 3.17)
    assert text_within(pdf, 0, 2.05, 5.375, 3.57) == always
    return always


def test_a_letter_has_its_letterhead_address_signature_and_a_code_that_scans(
    stationery, written, link
):
    (desk := Desk(claim(TX, estimate(), **reachable()))).send(command("assign_claim", owner="Bea"))
    pdf = typeset(stationery, written(desk, "reminder"))
    [page] = pypdfium2.PdfDocument(pdf)
    assert in_the_window(pdf) == "Sample Insured 1 Sample St Exampleton, TX 75001"
    assert "Invented Mutual" in text_within(pdf, 0, 0, 8.5, 2)
    assert ("Sincerely, Bea" in words_of(pdf), link.url in words_of(pdf)) == (True, True)
    assert [code.text for code in zxingcpp.read_barcodes(page.render(scale=2).to_pil())] == [
        link.url
    ]
    assert "DRAFT" not in words_of(pdf)


def test_the_longest_names_and_address_still_fit_the_window(stationery, written):
    far = {"unit": "Care of the Invented Trust", "country": "Exampleland", **address("W" * 100)}
    people = [{"name": f"Insured {n} of Several", "address": far} for n in range(10)]
    desk = Desk(claim(TX, insured=None, insureds=people, number="9" * 100, id="C" * 64))
    shown = in_the_window(typeset(stationery, written(desk, "acknowledgment")))
    assert (shown.count("Several"), shown.endswith("Exampleland")) == (10, True)


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ('#panic("x") *b* $x$ @ref \\ ] //', None),
        ("<b>Bold</b> &amp; {{ 7 * 7 }}", None),
        ("Đức Łukasz Иван O'Sample", None),
        ("Two\r\nLines\u202e\x07", "Two Lines"),
        ("Sample \U00010400\U00020000", None),
    ],
    ids=["typst", "html", "accents", "controls", "no font"],
)
def test_peoples_text_stays_text(stationery, written, name, shown):
    desk = Desk(claim(TX, insured=name))
    pdf = typeset(stationery, written(desk, "more_time", reason=name, note=name))
    expected = "Sample " if name.startswith("Sample") else shown or name
    assert in_the_window(pdf).startswith(expected)
    assert (f"Dear {expected}" in words_of(pdf), words_of(pdf).count(expected)) == (True, 4)


def test_a_logo_or_a_whole_letterhead_takes_the_place_of_the_heading(stationery, written):
    def top(letter):
        picture = pypdfium2.PdfDocument(pdf := typeset(stationery, letter))[0].render().to_pil()
        return picture.getpixel((80, 80))[:3], "PO Box 9" in words_of(pdf)

    letter = written(Desk(claim(TX)), "acknowledgment")
    Image.new("RGB", (30, 10), "red").save(stationery.folder / "logo.png")
    assert top(letter) == ((255, 0, 0), True)
    Image.new("RGB", (85, 110), "yellow").save(stationery.folder / "letterhead.png")
    assert top(letter) == ((255, 255, 0), False)
    (stationery.folder / "letterhead.png").write_text("not a picture")
    with pytest.raises(WordingError, match="cannot be set"):
        top(letter)


def test_a_two_sided_batch_begins_each_letter_on_its_own_sheet(stationery, written):
    short = typeset(stationery, written(Desk(claim(TX)), "reminder"))
    long = typeset(stationery, written(Desk(claim(TX)), "reminder", note="More.\n" * 25))

    def firsts(two_sided):
        return ["Dear" in page for page in pages_of(bound([short, long, short], two_sided))]

    assert firsts(False) == [True, True, False, True]
    assert firsts(True) == [True, False] * 3
