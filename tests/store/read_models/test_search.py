from store.read_models import lists, search
from store.read_models.lists import ClaimFilter
from tests.support.builders import TX, address, command, estimate_now, new_id, recent_claim
from tests.support.service import Driver

FOUND_BY = {
    "Pat O'Brien": [
        "obrien",
        "o'brien",
        "O\N{RIGHT SINGLE QUOTATION MARK}Brien",
        "brien",
        "o brien pat",
    ],
    "Lee OBrian": ["o'brian"],
    "Đức Nguyễn": ["duc", "nguyen duc", "đức"],
    "Søren Łukasz-Weiß": ["soren", "lukaszweiss", "weiss"],
    "Ana De La Cruz": ["delacruz", "de la cruz", "TXH1001", "txh-1001", "txh 1001"],
    "李明": ["李", "abc-77", "ABC77", "004417", "4417", "check 4417", "quince"],
}


async def test_a_claim_is_found_however_its_name_or_number_is_typed(service):
    numbers = {"Ana De La Cruz": "TXH-1001", "李明": "ABC77"}
    for place, name in enumerate(FOUND_BY):
        file = recent_claim(TX, estimate_now(), insured=name, number=numbers.get(name, f"Q{place}"))
        file |= {
            "claim_id": new_id().translate(str.maketrans("0123456789abcdef", "ghjkmqrtvwxyzghj"))
        }
        file["policy"]["property_address"] = address("1 Quince St") if name == "李明" else None
        await (driver := Driver(service)).open(file)
    payment = f"{driver.claim_id}-P1"
    await driver.send(
        command("confirm_payment", payment=payment, status="issued", reference="Check #004417")
    )

    for name, searches in FOUND_BY.items():
        for typed in searches:
            found = await lists.list_claims(service.pool, ClaimFilter(q=typed))
            assert [each.insured for each in found.items] == [name], typed
    assert (await lists.list_claims(service.pool, ClaimFilter(q="'&|!"))).items == []
    for typed in (
        driver.claim_id.upper(),
        f" {driver.claim_id.replace('-', '')} ",
        payment.lower(),
    ):
        assert await search.claim_numbered(service.pool, typed) == driver.claim_id
    for typed in (driver.claim_id[:-1], "ABC77", "'"):
        assert await search.claim_numbered(service.pool, typed) is None
