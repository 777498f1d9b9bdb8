"""Calling a running service."""

import string
import uuid
from dataclasses import dataclass
from typing import Annotated, Any
from urllib.parse import quote

import typer

from cli.output import Failure
from domain.values.refusal import Fault, Refusal

DEFAULT_URL = "http://127.0.0.1:8000"
TIMEOUT_SECONDS = 60

Url = Annotated[str, typer.Option(envvar="HOLDBACK_URL", help="The running service.")]
Token = Annotated[
    str | None, typer.Option(envvar="HOLDBACK_TOKEN", help="From `holdback token create`.")
]
Key = Annotated[
    str | None, typer.Option("--key", help="An idempotency key: repeating it changes nothing.")
]


@dataclass(frozen=True)
class Client:
    url: str
    token: str | None

    def get(self, path: str, **query: object) -> Any:
        given = {name: str(value) for name, value in query.items() if value is not None}
        return self._call("GET", path, {}, params=given)

    def post(
        self,
        path: str,
        body: str | bytes,
        key: str | None = None,
        suffix: str = "",
        repeatable: bool = False,
    ) -> Any:
        """`suffix` keeps apart the requests of one run. A `repeatable` request needs no key."""
        headers, retry = {"Content-Type": "application/json"}, " It is safe to run this again."
        if not repeatable:
            key = key or str(uuid.uuid4())
            whole = f"{key}/{suffix}" if suffix else key
            headers["Idempotency-Key"] = quote(whole, string.punctuation + " ")
            retry = f" To try again safely, add --key {key}"
        return self._call("POST", path, headers, retry, content=body)

    def upload(self, path: str, files: dict[str, bytes], **query: object) -> Any:
        """For a request that is safe to repeat."""
        given = {name: str(value) for name, value in query.items() if value is not None}
        return self._call("POST", path, {}, params=given, files=files)

    def _call(
        self, method: str, path: str, headers: dict[str, str], retry: str = "", **options: Any
    ) -> Any:
        import httpx

        from service.outbound import trust

        if not self.token:
            raise Failure("set HOLDBACK_TOKEN or give --token; `holdback token create` makes one")
        headers["Authorization"] = f"Bearer {self.token.strip()}"
        try:
            url = ("" if "://" in self.url else "http://") + self.url.rstrip("/") + path
            response = httpx.request(
                method, url, headers=headers, timeout=TIMEOUT_SECONDS, verify=trust(), **options
            )
            is_json = "json" in response.headers.get("content-type", "")
            body = response.content if response.is_success and not is_json else response.json()
        except (httpx.ConnectError, httpx.UnsupportedProtocol, httpx.InvalidURL):
            raise Failure(f"nothing answers at {self.url}; start it, or set HOLDBACK_URL") from None
        except (httpx.HTTPError, ValueError) as error:
            raise Failure(
                f"no usable answer from {self.url} ({type(error).__name__}).{retry}"
            ) from None
        if response.is_success:
            return body
        if not isinstance(body, dict):
            raise Failure(f"{self.url} does not answer as Holdback does")
        if body.get("errors"):
            raise Refusal(Fault(each["field"], each["message"]) for each in body["errors"])
        raise Failure(f"{body.get('detail')}{retry if response.is_server_error else ''}")
