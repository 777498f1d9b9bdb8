import httpx
import pytest

from portal.app import create_portal


@pytest.fixture
def configured():
    return {"portal_url": "http://portal"}


@pytest.fixture
def phone(service):
    """It reaches only the page's own application, and has no token and no cookie."""
    return httpx.AsyncClient(
        transport=httpx.ASGITransport(create_portal(service)), base_url="http://portal"
    )


@pytest.fixture
def link_to(http, driver):
    async def open_claim(file):
        await driver.open(file)
        return (await http.post(f"/v1/claims/{file['claim_id']}/links")).json()["url"]

    return open_claim
