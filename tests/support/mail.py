"""A real mail server on loopback that misbehaves when told to, and reading what was sent."""

import asyncio
import re
import socket
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
from email import message_from_bytes, policy

import pypdfium2
from aiosmtpd.smtp import SMTP

from tests.support.service import eventually

LINK = re.compile(r"http\S+/my/[\w-]+")


@dataclass
class Received:
    recipients: list
    raw: bytes
    answered: str

    @property
    def message(self):
        return message_from_bytes(self.raw, policy=policy.default)

    @property
    def text(self):
        return self.message.get_body().get_content()

    @property
    def pdf(self):
        return next(self.message.iter_attachments()).get_content()


@dataclass
class MailServer:
    script: list = field(default_factory=list)
    """Its next answers to a whole message: "stall", "drop" or a reply. Then `otherwise`."""
    otherwise: str = "250 OK"
    refuses: dict = field(default_factory=dict)
    """By address, its reply to that recipient."""
    received: list = field(default_factory=list)

    def __post_init__(self):
        self._socket = socket.create_server(("127.0.0.1", 0))
        self.port = self._socket.getsockname()[1]

    @property
    def settings(self):
        own = {"smtp_host": "127.0.0.1", "smtp_port": self.port}
        return own | {"mail_from": "claims@example.com", "insurer_name": "Invented Mutual"}

    @property
    def taken(self):
        return [each for each in self.received if each.answered.startswith("250")]

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address not in self.refuses:
            envelope.rcpt_tos.append(address)
        return self.refuses.get(address, "250 OK")

    async def handle_DATA(self, server, session, envelope):
        answer = self.script.pop(0) if self.script else self.otherwise
        self.received.append(Received(envelope.rcpt_tos, envelope.content, answer))
        if answer == "drop":
            server.transport.abort()
        if answer in ("stall", "drop"):
            await asyncio.Future()  # until the connection ends
        return answer

    @asynccontextmanager
    async def listening(self, **options):
        server = await asyncio.get_running_loop().create_server(
            lambda: SMTP(self, hostname="mail.test", **options), sock=self._socket
        )
        try:
            yield self
        finally:
            server.close()


def pages_of(pdf):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf)]


def words_of(pdf):
    return " ".join(" ".join(pages_of(pdf)).split())


async def send_letter(http, claim_id, kind="acknowledgment", **more):
    answer = await http.post(f"/v1/claims/{claim_id}/letters", json={"kind": kind, **more})
    return answer.raise_for_status().json()


async def file_of(http, letter):
    path = f"/v1/claims/{letter['claim_id']}/documents/{letter['document']}"
    return (await http.get(path)).raise_for_status().content


async def until_letters_are(http, claim_id, *statuses):
    async def they_are():
        letters = (await http.get(f"/v1/claims/{claim_id}/letters")).json()["items"]
        return tuple(each["status"] for each in letters) == statuses and letters

    return await eventually(they_are)
