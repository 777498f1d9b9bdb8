"""Signing in with a password, where the carrier has no identity provider."""

import asyncio
import math
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from domain.values.actors import Actor
from domain.values.refusal import refuse
from store.database import Database
from store.people import people, sign_ins
from store.people.people import Person
from store.people.tokens import digest

SHORTEST, LONGEST, FEWEST_DISTINCT = 12, 500, 5
FREE_ATTEMPTS = 3
LONGEST_WAIT_SECONDS = 900

_HASHER = PasswordHasher()
_HASHING = ThreadPoolExecutor(2, "password")  # each takes 64 MiB
# Counted before the password is looked at, so that guesses sent together wait as well.
_ATTEMPT = f"""
    INSERT INTO password_attempts AS earlier VALUES ($1, 1, now())
    ON CONFLICT (hash) DO UPDATE SET attempts = earlier.attempts + 1,
        next_at = now() + interval '1 second' * least(
            5 * 2 ^ least(earlier.attempts + 1 - {FREE_ATTEMPTS}, 20), {LONGEST_WAIT_SECONDS})
    WHERE earlier.attempts < {FREE_ATTEMPTS} OR earlier.next_at <= now() RETURNING true
"""


class Slowed(Exception):
    def __init__(self, seconds: int) -> None:
        self.seconds = seconds


async def check(db: Database, email: str, password: str) -> Person | None:
    """An unknown address takes as long, and is slowed in the same way. Raises `Slowed`."""
    email = "".join(filter(str.isprintable, email)).strip().lower()
    await db.execute("DELETE FROM password_attempts WHERE next_at < now() - interval '1 day'")
    if not await db.fetchval(_ATTEMPT, digest(email)):
        query = "SELECT extract(epoch FROM next_at - now()) FROM password_attempts WHERE hash = $1"
        raise Slowed(max(1, math.ceil(await db.fetchval(query, digest(email)) or 0)))
    query = "SELECT password FROM people WHERE email = $1 AND removed_at IS NULL"
    hashed = await db.fetchval(query, email)
    if not await asyncio.get_running_loop().run_in_executor(_HASHING, _matches, hashed, password):
        return None
    await _forgive(db, email)
    return await people.find_by(db, "email", email)


async def invite(db: Database, person: Person, by: Actor) -> str:
    """The secret of a link at which they choose a password. Any earlier link ends."""
    if person.removed_at:
        raise refuse("", f"{person.name!r} was removed; restore them first", "conflict")
    await db.execute("DELETE FROM sign_ins WHERE person_id = $1 AND kind = 'invitation'", person.id)
    await people.note(db, person.id, "Given a link to choose a password", by.name)
    return await sign_ins.start(db, person, "invitation")


async def choose(db: Database, person: Person, password: str) -> None:
    """It ends their other sign-ins, and their invitation."""
    if not SHORTEST <= len(password) <= LONGEST:
        raise refuse(
            "password", f"use from {SHORTEST} to {LONGEST} characters; a few words will do"
        )
    own = (person.name.casefold(), person.email)
    if len(set(password)) < FEWEST_DISTINCT or password.casefold() in own:
        raise refuse("password", "that is too easy to guess; choose another")
    loop = asyncio.get_running_loop()
    hashed = await loop.run_in_executor(_HASHING, _HASHER.hash, _encoded(password))
    await people.update(db, person, password=hashed)
    await sign_ins.end_all(db, person.id)
    await _forgive(db, person.email or "")
    await people.note(db, person.id, "Chose a password", person.name)


async def any_are_set(db: Database) -> bool:
    return bool(await db.fetchval("SELECT EXISTS (SELECT FROM people WHERE password IS NOT NULL)"))


async def _forgive(db: Database, email: str) -> None:
    await db.execute("DELETE FROM password_attempts WHERE hash = $1", digest(email))


def _matches(hashed: str | None, password: str) -> bool:
    try:
        return _HASHER.verify(hashed or _decoy(), _encoded(password)) and hashed is not None
    except VerificationError:
        return False


@cache
def _decoy() -> str:
    return _HASHER.hash("")


def _encoded(password: str) -> bytes:
    """Keyboards compose an accented letter in different ways."""
    return unicodedata.normalize("NFKC", password).encode(errors="replace")
