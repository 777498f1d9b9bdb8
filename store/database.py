"""Connections to PostgreSQL."""

import json
from typing import TYPE_CHECKING, Any

import asyncpg

if TYPE_CHECKING:
    Pool = asyncpg.Pool[asyncpg.Record]
    Connection = asyncpg.Connection[asyncpg.Record] | asyncpg.pool.PoolConnectionProxy[Any]
else:
    Pool, Connection = asyncpg.Pool, asyncpg.Connection

Database = Pool | Connection
"""Either runs a single statement. Only a connection holds a transaction."""

UNREACHABLE = (
    OSError,  # with TimeoutError
    asyncpg.PostgresConnectionError,
    asyncpg.OperatorInterventionError,
    asyncpg.InsufficientResourcesError,
    asyncpg.InterfaceError,
    asyncpg.InternalClientError,
)
"""What asyncpg raises when the server is away, rather than when a statement is wrong."""

CONNECT_SECONDS = 3
STATEMENT_SECONDS = 10
PATIENCE_SECONDS = 3600
"""For the few statements that read a whole table."""


async def open_pool(url: str, size: int = 10) -> Pool:
    return await asyncpg.create_pool(
        url,
        min_size=1,
        max_size=size,
        timeout=CONNECT_SECONDS,
        command_timeout=STATEMENT_SECONDS,
        init=_decode_json,
        reset=_keep_session,
    )


async def _decode_json(connection: Connection) -> None:
    await connection.set_type_codec(
        "jsonb", encoder=json.dumps, decoder=json.loads, schema="pg_catalog"
    )


async def _keep_session(connection: Connection) -> None:
    """Nothing here outlives a transaction, so asyncpg's reset would only cost a round trip."""
