import ssl

import httpx
import pytest
import trustme

from service import outbound
from service.outbound import Outbound
from tests.support.receiver import Receiver


async def test_a_receiver_that_trickles_is_cut_off(receiver):
    receiver.otherwise = "trickle"
    async with Outbound(0.5) as http:
        with pytest.raises(httpx.ReadTimeout):
            await http.post(receiver.url, content="x")


async def test_a_private_authority_is_trusted_once_the_system_has_it(monkeypatch):
    authority, tls = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(tls)
    for name in ("SSL_CERT_FILE", "SSL_CERT_DIR"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(outbound, "trust", outbound.trust.__wrapped__)
    async with Receiver().listening(tls) as receiver:
        async with Outbound(5) as http:
            with pytest.raises(httpx.ConnectError, match="CERTIFICATE_VERIFY_FAILED"):
                await http.post(receiver.url, content="x")
        in_the_systems_store = lambda context, *_: authority.configure_trust(context)  # noqa: E731
        monkeypatch.setattr(ssl.SSLContext, "load_default_certs", in_the_systems_store)
        async with Outbound(5) as http:
            assert (await http.post(receiver.url, content="x")).is_success


async def test_the_environments_proxy_is_used(receiver, monkeypatch):
    for name, value in (("http_proxy", receiver.url), ("no_proxy", "")):
        monkeypatch.setenv(name, value)
    async with Receiver().listening() as behind, Outbound(5) as http:
        await http.post(behind.url, content="x")
    assert (len(receiver.calls), behind.calls) == (1, [])
