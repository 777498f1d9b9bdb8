"""One attempt, against a real mail server."""

import ssl
from dataclasses import replace
from datetime import UTC, datetime

import pytest
import trustme
from aiosmtpd.smtp import AuthResult

from letters.mail import Email, NotSent, Refused
from service.settings import Settings
from tests.support.mail import MailServer

EMAIL = Email(
    *("an-id", datetime(2026, 5, 1, tzinfo=UTC), "insured@example.com", "Đức Sample"),
    *("bea@example.com", "A subject", "Dear Đức,\n.\nGoodbye", "https://example.com/my/x"),
    *("a.pdf", b"%PDF-", False),
)


async def send(mail, settings=(), **changes):
    await Settings(**mail.settings | dict(settings)).mail_server(5).send(replace(EMAIL, **changes))


async def test_an_email_arrives_whole_and_is_the_same_each_time(mail):
    for _ in range(2):
        await send(mail)
    first, second = mail.taken
    assert (first.raw == second.raw, first.raw.isascii(), first.pdf) == (True, True, b"%PDF-")
    assert first.text.splitlines() == ["Dear Đức,", ".", "Goodbye", "", "https://example.com/my/x"]
    assert [first.message[name] for name in ("To", "From", "Reply-To", "Message-ID")] == [
        "Đức Sample <insured@example.com>",
        "Invented Mutual <claims@example.com>",
        "bea@example.com",
        "<an-id@example.com>",
    ]


@pytest.mark.parametrize(
    "text",
    [
        "A\r\nBcc: other@example.com",
        "A\u2028Bcc: other@example.com\x85\n\nBody",
        "=?utf-8?q?A=0D=0ABcc:_other@example.com?=",
        'Sample, "Other" <other@example.com>; (x) \\',
        "Đức, other@example.com, " + "Long Name, " * 25,
        "Đức, other@example.com",
        "Sample, other@example.com, " + "Long Name, " * 25,
    ],
)
async def test_a_name_or_a_subject_adds_no_header_and_no_recipient(mail, text):
    await send(mail, to_name=text, subject=text)
    await send(mail)
    odd, plain = mail.taken
    assert (odd.message.keys(), odd.recipients) == (plain.message.keys(), ["insured@example.com"])
    assert [each.addr_spec for each in odd.message["To"].addresses] == ["insured@example.com"]
    assert "other@example.com" in odd.message["Subject"]


@pytest.mark.parametrize(
    ("at_recipient", "at_message", "raised"),
    [
        ("550 5.1.1 No such user", "250 OK", Refused),
        ("450 4.2.0 Greylisted insured@example.com", "250 OK", NotSent),
        (None, "552 5.3.4 Too large", Refused),
        (None, "451 4.3.0 Try later", NotSent),
        (None, "drop", NotSent),
    ],
)
async def test_only_a_final_answer_is_a_refusal(mail, at_recipient, at_message, raised):
    mail.refuses, mail.otherwise = {EMAIL.to: at_recipient} if at_recipient else {}, at_message
    with pytest.raises(raised) as error:
        await send(mail)
    assert raised is Refused or "insured" not in str(error.value)


@pytest.mark.parametrize("to", ["a@b..example", "đức@example.com", "=?x?q?a?=@example.com"])
async def test_an_address_that_cannot_be_used_is_refused(mail, to):
    with pytest.raises(Refused):
        await send(mail, to=to)


async def test_a_password_goes_only_over_tls_to_a_trusted_server(tmp_path):
    authority, tls, seen = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH), []
    authority.issue_cert("127.0.0.1").configure_cert(tls)
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")

    def log_in(*args):
        seen.append(args[-1].password)
        return AuthResult(success=args[-1].password == b"right", handled=False)

    login = {"smtp_security": "starttls", "smtp_username": "us", "smtp_password": "right"}
    trusted = login | {"smtp_ca": tmp_path / "ca.pem"}
    async with MailServer().listening(tls_context=tls, authenticator=log_in) as mail:
        for settings in (login, trusted | {"smtp_password": "wrong"}):
            assert b"right" not in seen
            with pytest.raises(NotSent):
                await send(mail, settings)
        await send(mail, trusted)
        assert len(mail.taken) == 1
    async with MailServer().listening() as plain:
        with pytest.raises(NotSent):
            await send(plain, trusted)


async def test_a_rehearsal_reaches_no_server(mail):
    await send(mail, {"mail_rehearsal": True})
    assert mail.received == []


def test_a_server_elsewhere_needs_tls_unless_told_otherwise():
    def security(**given):
        settings = Settings(
            smtp_host="mail.example.com", mail_from="a@example.com", insurer_name="A", **given
        )
        return settings.mail_server(1).security

    assert (security(), security(smtp_port=465)) == ("starttls", "tls")
    with pytest.raises(ValueError, match="a mail server needs it"):
        Settings(smtp_host="mail.example.com")
