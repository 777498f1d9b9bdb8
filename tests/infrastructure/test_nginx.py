"""The service behind nginx, configured as in deploy/."""

import asyncio
import json

import httpx
import pytest

from api.server import answering, listen
from service.embedded.process import LOOPBACK
from service.settings import Settings
from store.people import tokens
from tests.support import debian
from tests.support.builders import TX, estimate_now, recent_claim
from tests.support.service import eventually


async def test_links_cookies_and_large_bodies_work_and_no_secret_is_logged(app, service, tmp_path):
    token = await tokens.create(service.pool, "x", "supervisor")
    with listen(LOOPBACK, 0) as listener:
        async with (
            answering(app, listener),
            debian.front_door(tmp_path, listener.getsockname()[1]) as (url, trust, log),
            httpx.AsyncClient(base_url=url, verify=trust, timeout=30) as http,
        ):
            signed_in = await http.post("/sign-in", data={"token": token}, headers={"Origin": url})
            assert "; secure" in signed_in.headers["Set-Cookie"].lower()
            assert (await http.get("/claims?q=Surname")).status_code == 200

            http.headers["Authorization"] = f"Bearer {token}"
            padded = json.dumps(recent_claim(TX, estimate_now())) + " " * 3_000_000
            path = (await http.post("/v1/claims", content=padded)).headers["Location"]
            link = (await http.post(f"{path}/links")).json()["url"]
            assert (link.startswith(f"{url}/my/"), (await http.get(link)).status_code) == (
                True,
                200,
            )

            await http.get("/healthz")
            await eventually(lambda: "/healthz" in log.read_text())
            assert [each for each in ("/my/", "Surname") if each in log.read_text()] == []


async def test_an_idle_connection_outlasts_uvicorns_five_seconds(app):
    with listen(LOOPBACK, 0) as listener:
        async with answering(app, listener):
            reader, writer = await asyncio.open_connection(*listener.getsockname())
            for idle in (0, 5.5):
                await asyncio.sleep(idle)
                writer.write(b"GET /healthz HTTP/1.1\r\nHost: holdback\r\n\r\n")
                assert (await reader.readuntil(b"}")).startswith(b"HTTP/1.1 200")
            writer.close()


@pytest.mark.parametrize("setting", ["public_url", "portal_url"])
def test_an_address_under_a_path_is_refused(setting):
    with pytest.raises(ValueError, match="cannot be served under a path"):
        Settings(**{setting: "https://carrier.example/holdback"})
