"""The settings for letters, email and the insured's page."""

from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import (
    AfterValidator,
    BaseModel,
    DirectoryPath,
    Field,
    FilePath,
    HttpUrl,
    SecretStr,
    ValidationInfo,
    field_validator,
)

from domain.facts.letters import AutomaticKind
from domain.facts.parties import Email

if TYPE_CHECKING:
    from letters.mail import MailServer

THIS_MACHINE = ("localhost", "127.0.0.1", "::1")
_REHEARSAL_SENDER = "claims@example.com"


def _without_a_path(url: HttpUrl) -> HttpUrl:
    if url.path not in (None, "/") or url.query or url.fragment:
        raise ValueError(
            "the pages cannot be served under a path; give them a host name of their own"
        )
    return url


SiteUrl = Annotated[HttpUrl, AfterValidator(_without_a_path)]


class MailSettings(BaseModel):
    insurer_name: str | None = None
    insurer_address: str | None = None
    insurer_phone: str | None = None
    letters_dir: DirectoryPath | None = None
    automatic_letters: frozenset[AutomaticKind] = frozenset()

    smtp_host: str | None = None
    smtp_port: Annotated[int, Field(ge=1, le=65535)] | None = None
    smtp_security: Literal["tls", "starttls", "none"] | None = None
    smtp_username: str | None = None
    smtp_password: SecretStr | None = None
    smtp_ca: FilePath | None = None
    mail_from: Annotated[Email | None, Field(validate_default=True)] = None
    mail_rehearsal: bool = False

    portal_url: SiteUrl | None = None
    link_days: Annotated[int, Field(ge=1, le=3650)] = 90
    accept_page_extension: bool = False

    @field_validator("smtp_host")
    @classmethod
    def _only_a_host(cls, host: str | None) -> str | None:
        if host and ("/" in host or "@" in host or host.count(":") == 1):
            raise ValueError("give only the server's name; its port and login have settings too")
        return host

    @field_validator("mail_from")
    @classmethod
    def _goes_with_a_server(cls, sender: str | None, settings: ValidationInfo) -> str | None:
        if settings.data.get("smtp_host") and not sender:
            raise ValueError("a mail server needs it")
        if settings.data.get("smtp_host") and not settings.data.get("insurer_name"):
            raise ValueError("mail must say whom it is from; set HOLDBACK_INSURER_NAME too")
        if sender and not (sender.isascii() and "=?" not in sender):
            raise ValueError("write it in ASCII")
        return sender

    @property
    def sends_mail(self) -> bool:
        return self.mail_rehearsal or self.smtp_host is not None

    def mail_server(self, timeout_seconds: float) -> "MailServer | None":
        from letters.mail import MailServer  # `holdback settle` reads settings, and sends nothing

        sender, name = self.mail_from or _REHEARSAL_SENDER, self.insurer_name or ""
        if self.mail_rehearsal or self.smtp_host is None:
            return MailServer(sender, name, host=None) if self.mail_rehearsal else None
        usual: Literal["tls", "starttls", "none"] = "starttls"
        if self.smtp_port == 465 or self.smtp_host in THIS_MACHINE:
            usual = "tls" if self.smtp_port == 465 else "none"
        return MailServer(
            sender,
            name,
            host=self.smtp_host,
            port=self.smtp_port,
            security=self.smtp_security or usual,
            username=self.smtp_username,
            password=self.smtp_password.get_secret_value() if self.smtp_password else None,
            ca_file=str(self.smtp_ca) if self.smtp_ca else None,
            timeout_seconds=timeout_seconds,
        )
