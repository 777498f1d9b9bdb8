import hashlib

import pytest

from intake.attachments import MOST_DOCUMENT_BYTES
from tests.support.builders import TX, completion_now, estimate_now, recent_claim

PNG = b"\x89PNG\r\n\x1a\n<script>"


@pytest.fixture
async def path(driver):
    await driver.open(recent_claim(TX, estimate_now(), completion_now(id="roof")))
    return f"/v1/claims/{driver.claim_id}/documents"


async def test_a_document_is_stored_once_with_its_hash_and_served_only_as_a_download(http, path):
    query = {"completion": "roof", "kind": "paid_receipts", "name": '../ré"çu\r\nX: y.html'}
    first, again = [(await http.post(path, params=query, content=PNG)).json() for _ in "12"]
    assert (first, first["sha256"]) == (again, hashlib.sha256(PNG).hexdigest())
    assert (await http.get(path)).json()["items"] == [first]

    saved = await http.get(f"{path}/{first['id']}")
    assert (saved.content, saved.headers["content-type"]) == (PNG, "image/png")
    assert saved.headers["content-disposition"].startswith(
        'attachment; filename="r___uX_ y.html.png"'
    )
    assert saved.headers["x-content-type-options"] == "nosniff"


@pytest.mark.parametrize(
    ("completion", "content", "status"),
    [
        ("roof", b"<svg/>", 422),
        ("siding", PNG, 422),
        ("3", PNG.ljust(MOST_DOCUMENT_BYTES + 1), 413),
    ],
    ids=["not a picture", "no such completion", "too large"],
)
async def test_a_bad_document_is_refused(http, path, completion, content, status):
    query = {"completion": completion, "kind": "final_invoice", "name": "invoice.pdf"}
    assert (await http.post(path, params=query, content=content)).status_code == status
