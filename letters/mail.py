"""A letter as an email, and the mail server that takes it."""

import re
from dataclasses import dataclass, field
from datetime import datetime
from email import policy
from email.errors import MessageError
from email.headerregistry import Address
from email.message import EmailMessage
from email.utils import format_datetime
from typing import Literal

import aiosmtplib

from letters.markup import one_line

_SEVEN_BIT = policy.SMTP.clone(cte_type="7bit")  # which every server takes


class Refused(Exception):
    """Trying again would get the same answer."""


class NotSent(Exception):
    """It may work later. The message names no person."""


@dataclass(frozen=True, slots=True)
class Email:
    id: str
    written_at: datetime
    to: str
    to_name: str
    reply_to: str | None
    subject: str
    text: str
    link: str | None
    file_name: str
    pdf: bytes
    is_automatic: bool


@dataclass(frozen=True, slots=True)
class MailServer:
    sender: str
    sender_name: str
    host: str | None
    """None in a rehearsal, where nothing is sent."""
    port: int | None = None
    security: Literal["tls", "starttls", "none"] = "starttls"
    username: str | None = None
    password: str | None = field(default=None, repr=False)
    ca_file: str | None = None
    timeout_seconds: float = 10

    def message(self, email: Email) -> EmailMessage:
        """The same each time, so that a mailbox can tell a repeat."""
        message = EmailMessage(_SEVEN_BIT)
        message["Message-ID"] = f"<{email.id}@{self.sender.rpartition('@')[2]}>"
        message["Date"] = format_datetime(email.written_at)
        message["From"] = _mailbox(self.sender_name, self.sender)
        message["To"] = _mailbox(email.to_name, email.to)
        if email.reply_to and email.reply_to.isascii():
            message["Reply-To"] = _mailbox("", email.reply_to)
        message["Subject"] = _as_header(email.subject)
        if email.is_automatic:
            message["Auto-Submitted"] = "auto-generated"  # RFC 3834
        message.set_content("\n\n".join(filter(None, (email.text, email.link))))
        message.add_attachment(email.pdf, "application", "pdf", filename=email.file_name)
        message.set_boundary(f"=_{email.id}")
        return message

    async def send(self, email: Email) -> None:
        try:
            message, to = self.message(email), _mailbox("", email.to).addr_spec
        except (ValueError, MessageError):
            raise Refused("the address cannot be used in an email") from None
        if self.host is None:
            return
        try:
            await aiosmtplib.send(
                message,
                sender=self.sender,
                recipients=[to],
                hostname=self.host,
                port=self.port,
                username=self.username,
                password=self.password,
                use_tls=self.security == "tls",
                start_tls=self.security == "starttls",
                cert_bundle=self.ca_file,
                timeout=self.timeout_seconds,
            )
        except (aiosmtplib.SMTPException, OSError) as error:
            raise _judged(error, to) from None


def _judged(error: Exception, to: str) -> Exception:
    """Only a 5xx about this address or this message is final. One about us is for us to mend."""
    if isinstance(error, aiosmtplib.SMTPRecipientsRefused):
        error = error.recipients[0]
    if isinstance(error, aiosmtplib.SMTPNotSupported) and not to.isascii():
        return Refused("the mail server takes only addresses in ASCII")
    about_it = aiosmtplib.SMTPRecipientRefused, aiosmtplib.SMTPDataError
    if isinstance(error, about_it) and error.code >= 500:
        return Refused(f"the mail server said {error.code} {one_line(error.message)[:300]}")
    return NotSent(f"{type(error).__name__} {getattr(error, 'code', '')}".strip())


def _mailbox(name: str, address: str) -> Address:
    user, _, domain = address.rpartition("@")
    if "=?" in address or one_line(address) != address:
        raise ValueError
    # Python drops the quotes around a name that it folds, and a comma then begins a new address.
    plain = re.sub(r'[][()<>:;@,"\\]', " ", name)
    return Address(_as_header(plain), user, domain.encode("idna").decode())


def _as_header(text: str) -> str:
    """`=?` would begin an encoded word, which can hide a line break."""
    return one_line(text).replace("=?", "= ?")
