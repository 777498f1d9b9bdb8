"""Handing a letter to the mail server."""

import asyncio
from datetime import UTC, datetime, timedelta

import structlog
from temporalio import activity
from temporalio.exceptions import ApplicationError

from domain.claim.calculation import calculate_at
from letters.mail import MailServer, NotSent, Refused
from store.carrier import pause
from store.log.event_log import EventLog
from store.mail import outgoing

PATIENCE = timedelta(days=1)
"""The log says that a duty is met, so after this long the letter goes on paper."""
MOST_SECONDS = 25  # for a server that trickles. It is within the workflow's limit on an attempt

log = structlog.get_logger()


def mail_queue(task_queue: str) -> str:
    """A queue of its own, so that a stalled mail server keeps no payment waiting for a slot."""
    return f"{task_queue}-mail"


class Mailer:
    def __init__(self, event_log: EventLog, server: MailServer, url: str | None) -> None:
        self._log, self._server, self._portal_url = event_log, server, url

    @activity.defn
    async def email_letter(self, claim_id: str, number: int) -> None:
        """Raises until the server has taken it, so that Temporal sends it again under its id."""
        try:
            async with asyncio.timeout(MOST_SECONDS):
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
        now = calculate_at(claim, datetime.now(UTC), self._log.rules)
        if (await outgoing.still_true(pool, now)).get(number) != "to_email":
            return  # sent already, or withheld
        if (await pause.state(pool)).restored:
            raise NotSent("the database was restored, and payments have not resumed")
        await self._server.send(await outgoing.as_email(pool, claim, number, self._portal_url))
        await outgoing.emailed(pool, claim_id, number)
