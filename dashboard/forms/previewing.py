"""Tying a confirmation to what was previewed, and a click to one request."""

import hashlib

from pydantic import BaseModel
from starlette.datastructures import FormData


def fingerprint(content: BaseModel, *shown: object) -> str:
    """A form edited after its preview no longer matches, and is previewed again."""
    return hashlib.sha256(f"{content.model_dump_json()}{shown}".encode()).hexdigest()[:32]


def key_of(form: FormData) -> str:
    return "page " + hashlib.sha256(repr(form.get("key")).encode()).hexdigest()
