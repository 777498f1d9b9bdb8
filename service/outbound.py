"""Calling the carrier's own systems over HTTP."""

import asyncio
import os
import ssl
from functools import cache
from typing import Any

import httpx


@cache
def trust() -> ssl.SSLContext:
    """The system's authorities as well as httpx's, so that a carrier's private one works."""
    context = httpx.create_ssl_context()
    if not (os.environ.get("SSL_CERT_FILE") or os.environ.get("SSL_CERT_DIR")):  # those replace all
        context.load_default_certs()
    return context


class Outbound(httpx.AsyncClient):
    """httpx limits each read, so a receiver that trickles could hold a call for ever."""

    def __init__(self, seconds: float, headers: dict[str, str] | None = None) -> None:
        # A failure to connect must come first, since it shows that nothing was sent.
        timeout = httpx.Timeout(seconds, connect=seconds / 2, pool=seconds / 4)
        super().__init__(headers=headers, timeout=timeout, verify=trust())
        self._seconds = seconds

    async def send(self, request: httpx.Request, **options: Any) -> httpx.Response:
        try:
            async with asyncio.timeout(self._seconds):
                return await super().send(request, **options)
        except TimeoutError:
            raise httpx.ReadTimeout("no whole answer in time", request=request) from None
