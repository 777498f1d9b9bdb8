"""Handing a letter to the mail server."""

import asyncio
from datetime import UTC, datetime, timedelta

import structlog
from temporalio import activity
from temporalio.exceptions import ApplicationError

from domain.claim.calculation import calculate
from letters.mail import MailServer, NotSent, Refused
from store.carrier import pause
from store.log.event_log import EventLog
from store.mail import outgoing

PATIENCE = timedelta(days=1)
"""The log says that a duty is met, so after this long the letter goes on paper."""
MOST_SECONDS = 25  # for a server that trickles. It is within the workflow's limit on an attempt
AT_ONCE = 4  # mail servers limit the connections from one sender

log = structlog.get_logger()


class Mailer:
    def __init__(self, event_log: EventLog, server: MailServer | None, url: str | None) -> None:
        self._log, self._server, self._portal_url = event_log, server, url
        self._turns = asyncio.Semaphore(AT_ONCE)

    @activity.defn
    async def email_letter(self, claim_id: str, number: int) -> None:
        """Raises until the server has taken it, so that Temporal sends it again under its id."""
        try:
            async with asyncio.timeout(MOST_SECONDS), self._turns:
                await self._send(claim_id, number)
        except Refused as refusal:
            log.warning("email refused", claim_id=claim_id, letter=number)
            await outgoing.print_instead(self._log.pool, claim_id, number, str(refusal))
        except (NotSent, TimeoutError) as error:
            cause = str(error) or "no answer in time"
            log.warning("email not sent yet", claim_id=claim_id, letter=number, cause=cause)
            if not await outgoing.has_waited(self._log.pool, claim_id, number, PATIENCE):
                raise ApplicationError(f"not sent yet: {cause}", type="NotSent") from None
            why = f"the mail server did not take it for a day ({cause})"
            await outgoing.print_instead(self._log.pool, claim_id, number, why)

    async def _send(self, claim_id: str, number: int) -> None:
        pool, claim = self._log.pool, await self._log.claim(claim_id)
        now = calculate(claim, claim.today(datetime.now(UTC)), self._log.rules)
        if (await outgoing.still_true(pool, now)).get(number) != "to_email":
            return  # sent already, or withheld
        if self._server is None:
            raise Refused("no mail server is set")
        if (await pause.state(pool)).restored:
            raise NotSent("the database was restored, and payments have not resumed")
        await self._server.send(await outgoing.as_email(pool, claim, number, self._portal_url))
        await outgoing.emailed(pool, claim_id, number)
