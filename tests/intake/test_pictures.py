import io
from pathlib import Path

import pytest
from PIL import Image

from domain.values.refusal import Refusal
from intake.attachments import read_attachment
from intake.pictures import shrunk


def saved(picture, kind, **options):
    picture.save(file := io.BytesIO(), kind, **options)
    return file.getvalue()


@pytest.mark.parametrize(
    ("kind", "mode"),
    [
        ("JPEG", "CMYK"),
        ("PNG", "RGBA"),
        ("PNG", "I;16"),
        ("GIF", "P"),
        ("WEBP", "RGB"),
        ("TIFF", "1"),
    ],
)
def test_each_kind_of_picture_gets_a_thumbnail(kind, mode):
    small = Image.open(io.BytesIO(shrunk(saved(Image.new(mode, (900, 600)), kind), 300)))
    assert (small.format, small.size) == ("JPEG", (300, 200))


def test_a_heic_photo_gets_one_too():
    photo = read_attachment("photo", Path(__file__).with_name("plain.heic").read_bytes())
    assert (photo.name, Image.open(io.BytesIO(shrunk(photo.content, 300))).size) == (
        "photo.heic",
        (300, 200),
    )


def test_a_phones_photo_is_turned_upright_and_loses_its_own_data():
    (exif := Image.Exif()).update({0x0112: 6, 0x010F: "Invented Phone"})
    small = shrunk(saved(Image.new("RGB", (900, 600)), "JPEG", exif=exif), 300)
    assert (Image.open(io.BytesIO(small)).size, b"Invented" in small) == ((200, 300), False)


def test_a_damaged_or_enormous_picture_has_none():
    whole = saved(Image.effect_noise((300, 300), 50), "PNG")
    assert [
        shrunk(each, 300) for each in (whole[:900], saved(Image.new("1", (9000, 9000)), "PNG"))
    ] == [None] * 2


@pytest.mark.parametrize(
    ("name", "content", "media_type"),
    [
        ("Letter.DOCX", b"PK\x03\x04...", "wordprocessingml"),
        ("mail.eml", "From: é\r\n\r\nHello".encode(), "message/rfc822"),
        ("mail.msg", b"\xd0\xcf\x11\xe0...", "ms-outlook"),
        ("walk", b"\0\0\0\x18ftypmp42...", "video/mp4"),
    ],
)
def test_a_claims_other_papers_are_taken(name, content, media_type):
    assert media_type in read_attachment(name, content).media_type


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.exe", b"MZ\x90\0"),
        ("a.txt", b"MZ\x90\0"),
        ("a.html", b"<p>"),
        ("a.pdf", b"text"),
        ("a.txt", b""),
    ],
)
def test_a_program_a_page_or_a_misnamed_file_is_not(name, content):
    with pytest.raises(Refusal):
        read_attachment(name, content)
