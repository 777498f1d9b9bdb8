"""One entry of HOLDBACK_WEBHOOKS."""

import re
from base64 import b64decode
from typing import Annotated

from pydantic import BaseModel, Field, HttpUrl, SecretStr, field_validator

from domain.upgrading import EVENT_TYPES
from domain.values.refusal import suggest

LEAST_KEY_BYTES = 24


class Webhook(BaseModel, extra="forbid"):
    name: Annotated[str, Field(pattern=r"^[a-z0-9_-]{1,40}$")]
    url: HttpUrl
    secret: SecretStr
    old_secrets: list[SecretStr] = []
    """They sign too, while a receiver moves to the new one."""
    types: list[str] | None = None
    """By default, every type of event."""

    @field_validator("secret", "old_secrets")
    @classmethod
    def _sign(cls, given: SecretStr | list[SecretStr]) -> SecretStr | list[SecretStr]:
        for each in given if isinstance(given, list) else [given]:
            _key_of(each)
        return given

    @field_validator("types")
    @classmethod
    def _exist(cls, types: list[str]) -> list[str]:
        for unknown in set(types) - set(EVENT_TYPES):
            raise ValueError(f"{unknown!r} is not an event; {suggest(unknown, EVENT_TYPES)}")
        return types

    @property
    def signing_keys(self) -> list[bytes]:
        return [_key_of(each) for each in (self.secret, *self.old_secrets)]

    def wants(self, event_type: str) -> bool:
        return self.types is None or event_type in self.types


def _key_of(secret: SecretStr) -> bytes:
    found = re.fullmatch(r"(?:whsec_)?([A-Za-z0-9+/]+)={0,2}", secret.get_secret_value())
    key = b64decode(f"{found[1]}==") if found and len(found[1]) % 4 != 1 else b""
    if len(key) < LEAST_KEY_BYTES:
        raise ValueError("a secret is whsec_ and at least 24 random bytes in base64")
    return key
