from datetime import date

import pytest

from letters.stationery import Insurer, Stationery
from letters.writing import Link, write
from tests.support.builders import letter

INSURER = Insurer("Invented Mutual", "PO Box 9\\nOthertown, TX 75002", "(555) 555-0100")


@pytest.fixture
def link():
    return Link("https://claims.example.com/my/" + "-".join(["abcd"] * 7), date(2026, 1, 7))


@pytest.fixture
def stationery(tmp_path):
    return Stationery(INSURER, tmp_path)


@pytest.fixture
def written(stationery, link):
    def send(desk, kind, on=None, **more):
        desk.send(letter(kind, **more), on)
        return write(stationery, desk.outcome.calculation, desk.letters[-1], link)

    return send
