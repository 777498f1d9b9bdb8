"""Connections to PostgreSQL, directly or through a pooler.

Nothing is set for a session, which a pooler would hand to someone else. Each transaction says what
it needs.
"""

# ruff: noqa: ASYNC109  (`timeout` is asyncpg's own argument)

import asyncio
import json
from collections.abc import AsyncIterator, Awaitable, Callable, Iterable, Sequence
from contextlib import asynccontextmanager, suppress
from importlib.resources import files
from typing import TYPE_CHECKING, Any, TypeVar, cast
from urllib.parse import urlsplit
from zlib import crc32

import asyncpg
from asyncpg import Record

if TYPE_CHECKING:
    Connection = asyncpg.Connection[Record] | asyncpg.pool.PoolConnectionProxy[Any]
else:
    Connection = asyncpg.Connection

T = TypeVar("T")

UNREACHABLE = (
    OSError,  # with TimeoutError
    asyncpg.PostgresConnectionError,
    asyncpg.OperatorInterventionError,
    asyncpg.InsufficientResourcesError,
    asyncpg.InterfaceError,
    asyncpg.InternalClientError,
    asyncpg.ReadOnlySQLTransactionError,  # a standby, after a failover
    asyncpg.IdleInTransactionSessionTimeoutError,
    asyncpg.InvalidCachedStatementError,  # once, after a migration
    asyncpg.LockNotAvailableError,
    asyncpg.TransactionRollbackError,  # a deadlock, or a conflict with a standby's recovery
)
"""What asyncpg raises when a statement may work later, rather than when it is wrong."""

CONNECT_SECONDS = 3
STATEMENT_SECONDS = 10
PATIENCE_SECONDS = 3600
"""For the few statements that read a whole table."""
STRANDED_SECONDS = 120
"""Then the server ends a transaction whose client has gone silent, which frees its locks."""
ROWS_AT_ONCE = 2_000
MIGRATIONS = {int(each.name[:4]): each for each in files("store").joinpath("migrations").iterdir()}


class Pool:
    """A statement outside `transaction` names no release, so the triggers of migration 0012 take
    it for an earlier one's. Write handoffs, claims and refusals only in a transaction.
    """

    def __init__(self, connections: "asyncpg.Pool[Record]") -> None:
        self._connections = connections

    @asynccontextmanager
    async def transaction(self, snapshot: bool = False) -> AsyncIterator[Connection]:
        """A `snapshot` only reads, and sees one moment. Otherwise each statement sees the latest,
        whatever the server's default: what is read after a lock must be fresh.
        """
        level = "REPEATABLE READ READ ONLY" if snapshot else "READ COMMITTED"
        async with self._connection() as db:
            try:
                await db.execute(
                    f"BEGIN ISOLATION LEVEL {level};"
                    f" SET LOCAL idle_in_transaction_session_timeout = '{STRANDED_SECONDS}s';"
                    f" SET LOCAL holdback.migration = {max(MIGRATIONS)}"
                )
                yield db
                await db.execute("COMMIT")
            except BaseException:
                await _roll_back(db)
                raise

    async def execute(self, query: str, *args: object, timeout: float | None = None) -> str:
        return await self._alone(lambda db: db.execute(query, *args, timeout=timeout))

    async def executemany(self, query: str, rows: Iterable[Sequence[object]]) -> None:
        given = list(rows)
        await self._alone(lambda db: db.executemany(query, given))

    async def fetch(self, query: str, *args: object, timeout: float | None = None) -> list[Record]:
        return await self._alone(lambda db: db.fetch(query, *args, timeout=timeout))

    async def fetchrow(self, query: str, *args: object) -> Record | None:
        return await self._alone(lambda db: db.fetchrow(query, *args))

    async def fetchval(self, query: str, *args: object, timeout: float | None = None) -> Any:
        return await self._alone(lambda db: db.fetchval(query, *args, timeout=timeout))

    def terminate(self) -> None:
        self._connections.terminate()

    async def _alone(self, statement: Callable[[Connection], Awaitable[T]]) -> T:
        try:
            async with self._connection() as db:
                return await statement(db)
        except asyncpg.SerializationError:  # the server's default is stricter than read committed
            async with self.transaction() as db:
                return await statement(db)

    @asynccontextmanager
    async def _connection(self) -> AsyncIterator[Connection]:
        try:
            async with self._connections.acquire(timeout=STATEMENT_SECONDS) as db:
                yield db
        except asyncpg.ReadOnlySQLTransactionError:
            await self._connections.expire_connections()  # new ones look for the primary
            raise


Database = Pool | Connection
"""Either runs a single statement. Only a connection holds a transaction."""


async def open_pool(url: str, size: int = 10, prepared_statements: bool | None = None) -> Pool:
    """By default, statements stay prepared unless a pooler stands in between."""
    servers = _Servers(url)
    if prepared_statements is None:
        prepared_statements = not await servers.are_pooled()
    return Pool(
        await asyncpg.create_pool(
            url,
            min_size=1,
            max_size=size,
            statement_cache_size=250 if prepared_statements else 0,
            command_timeout=STATEMENT_SECONDS,
            connect=servers.connect,
            init=_decode_json,
            reset=_keep_session,
        )
    )


async def takes_writes(db: Database) -> bool:
    try:
        await db.execute("DELETE FROM parcels WHERE false")
    except UNREACHABLE:
        return False
    return True


async def in_chunks(db: Connection, query: str, *args: object) -> AsyncIterator[list[Record]]:
    """asyncpg's own cursor prepares a named statement, which a pooler cannot keep apart."""
    name = f"rows_{crc32(query.encode())}"  # a prepared FETCH remembers its columns
    await db.execute(f"DECLARE {name} NO SCROLL CURSOR FOR {query}", *args)
    while rows := await db.fetch(f"FETCH {ROWS_AT_ONCE} FROM {name}"):
        yield rows
    await db.execute(f"CLOSE {name}")


class _Servers:
    """A URL's hosts. asyncpg gives them one time limit, which a dead first one would use up."""

    def __init__(self, url: str) -> None:
        hosts = urlsplit(url).netloc.rpartition("@")[2]
        self._urls = [url.replace(hosts, each, 1) for each in hosts.split(",")]

    async def connect(self, *_: object, **options: Any) -> "asyncpg.Connection[Record]":
        """To the primary. While there is none, reading goes on at a standby."""
        options["timeout"] = CONNECT_SECONDS
        primary: dict[str, Any] = {"target_session_attrs": "read-write"}
        fallback = self._urls[0]
        for url in self._urls if len(self._urls) > 1 else ():
            try:
                db = await asyncpg.connect(url, **options | primary)
            except asyncpg.TargetServerAttributeNotMatched:
                fallback = url
            except UNREACHABLE:
                continue
            else:
                self._urls = sorted(self._urls, key=url.__ne__)
                return cast("asyncpg.Connection[Record]", db)
        return cast("asyncpg.Connection[Record]", await asyncpg.connect(fallback, **options))

    async def are_pooled(self) -> bool:
        """A pooler makes up the process id that it gives a client."""
        db = await self.connect(statement_cache_size=0, command_timeout=STATEMENT_SECONDS)
        try:
            return bool(db.get_server_pid() != await db.fetchval("SELECT pg_backend_pid()"))
        finally:
            await db.close(timeout=CONNECT_SECONDS)


async def _roll_back(db: Connection) -> None:
    """If it cannot be done now, the pool does it or drops the connection."""
    with suppress(*UNREACHABLE):
        async with asyncio.timeout(CONNECT_SECONDS):
            await db.execute("ROLLBACK")


async def _decode_json(connection: Connection) -> None:
    await connection.set_type_codec(
        "jsonb", encoder=json.dumps, decoder=json.loads, schema="pg_catalog"
    )


async def _keep_session(connection: Connection) -> None:
    """Nothing here outlives a transaction, so asyncpg's reset would only cost a round trip."""
