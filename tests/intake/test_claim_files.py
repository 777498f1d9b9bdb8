import io
import json

import pytest

from intake.claim_files import read_claim_files
from tests.support.builders import TX, claim

FILE = claim(TX, insured="María Sample")


def read(data):
    return list(read_claim_files(io.BytesIO(data)))


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"]
)
def test_any_common_encoding_reads_the_same(encoding):
    [entry] = read(json.dumps(FILE, ensure_ascii=False, indent=2).encode(encoding))
    assert entry.claim.policy.insured == "María Sample"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\n\n"])
def test_one_claim_a_line_is_known_by_its_content(end):
    assert len(read(f"{json.dumps(FILE)}{end}".encode() * 3)) == 3


def test_a_bad_first_line_hides_nothing():
    broken, good = read(f"{{oops\n{json.dumps(FILE)}".encode())
    assert (broken.place, good.claim_id) == ("line 1", "C-1")
    assert "not valid JSON" in str(broken.claim)
