"""A claim file or commands, addressed for the inbox."""

from hashlib import sha256
from typing import NamedTuple, Self

from domain.commands import ClaimFile, Content
from domain.commands.base import BaseCommand


class Envelope(NamedTuple):
    source: str
    id: str
    """With `source`, it identifies the event: a second one with both is a duplicate."""
    claim_id: str | None
    opens: bool
    body: str
    reason: str | None = None
    """Why it cannot be applied, if that is plain already."""
    disputes: bool = False
    """It tells of money that the log does not count, so nothing leaves its claim meanwhile."""

    @classmethod
    def of(cls, source: str, id: str, content: Content, claim_id: str) -> Self:
        return cls(source, id, claim_id, isinstance(content, ClaimFile), _text_of(content))

    @classmethod
    def notice(cls, source: str, about: str, claim_id: str | None, text: str) -> Self:
        """Only for the needs-attention list. The same one is never listed twice."""
        digest = sha256(f"{claim_id} {text}".encode()).hexdigest()[:12]
        return cls(source, f"{about} {digest}".strip(), claim_id, False, "null", text)


def _text_of(content: Content) -> str:
    """As `json.dumps` writes it. An imported claim's id is a hash of this, in every release."""
    if isinstance(content, ClaimFile | BaseCommand):
        text = content.model_dump_json(exclude_none=True, ensure_ascii=True)
        return text.replace("\x7f", r"\u007f")
    return f"[{','.join(map(_text_of, content))}]"
