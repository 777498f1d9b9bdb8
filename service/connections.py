"""Reaching PostgreSQL and Temporal as the settings describe them."""

import asyncio
import logging
import re
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import asyncpg
from temporalio.api.operatorservice.v1 import AddSearchAttributesRequest
from temporalio.client import Client
from temporalio.runtime import LogForwardingConfig, LoggingConfig, Runtime, TelemetryConfig
from temporalio.service import RPCError, RPCStatusCode, TLSConfig

from domain.house_rules import HouseRules
from letters.stationery import Stationery
from service.encryption import data_converter, read_keys
from service.settings import Settings, SetupError
from service.stationery import stationery_of
from store.database import UNREACHABLE, Pool, open_pool
from store.log.event_log import EventLog
from store.migrate import CannotMigrate, migrate
from store.upkeep.rebuilding import catch_up
from workflows.gateway import Gateway
from workflows.search_attributes import KEYS

REGISTRATION_SECONDS = 60


@dataclass(frozen=True, slots=True)
class Records:
    """All that the insured's page needs."""

    settings: Settings
    pool: Pool
    log: EventLog
    stationery: Stationery

    @property
    def rules(self) -> HouseRules:
        return self.log.rules


@dataclass(frozen=True, slots=True)
class Service(Records):
    """What a running process holds."""

    gateway: Gateway


@asynccontextmanager
async def open_records(settings: Settings) -> AsyncIterator[Records]:
    stationery = stationery_of(settings)
    async with database(settings) as pool:
        yield Records(settings, pool, EventLog(pool, settings.house_rules()), stationery)


@asynccontextmanager
async def connect(settings: Settings, temporal: Client | None = None) -> AsyncIterator[Service]:
    async with open_records(settings) as records:
        temporal = temporal or await connect_temporal(settings)
        gateway = Gateway(temporal, settings.temporal_task_queue, records.log)
        yield Service(settings, records.pool, records.log, records.stationery, gateway)


@asynccontextmanager
async def database(settings: Settings, as_it_is: bool = False) -> AsyncIterator[Pool]:
    """Unless it is wanted `as_it_is`, it is first brought up to this release."""
    if settings.database_url is None:
        raise SetupError("set HOLDBACK_DATABASE_URL, or use `holdback serve` for an embedded one")
    try:
        url = settings.database_url.get_secret_value()
        pool = await open_pool(
            url, settings.database_pool_size, settings.database_prepared_statements
        )
    except (*UNREACHABLE, asyncpg.PostgresError, ValueError) as error:
        reason = str(error) or type(error).__name__
        raise SetupError(f"cannot reach PostgreSQL at HOLDBACK_DATABASE_URL: {reason}") from None
    try:
        if not as_it_is:
            try:
                await migrate(pool)
            except (CannotMigrate, asyncpg.PostgresError) as error:
                raise SetupError(f"cannot migrate the database: {error}") from None
            await catch_up(pool, settings.house_rules())
        yield pool
    finally:
        pool.terminate()


async def connect_temporal(settings: Settings, lazy: bool = False) -> Client:
    address, api_key = settings.temporal_address, settings.temporal_api_key
    if address is None:
        raise SetupError("set HOLDBACK_TEMPORAL_ADDRESS, or use `holdback serve` to embed one")
    try:
        return await Client.connect(
            address,
            namespace=settings.temporal_namespace,
            api_key=api_key.get_secret_value() if api_key else None,
            tls=tls_of(settings),
            data_converter=data_converter(_payload_keys(settings)),
            runtime=_runtime(),
            lazy=lazy,
        )
    except (RuntimeError, ValueError) as error:
        cause = re.findall(r'message: "(.*?)"', str(error)) or [str(error).partition("\n")[0]]
        raise SetupError(f"cannot reach Temporal at {address}: {cause[-1]}") from None


@cache
def _runtime() -> Runtime:
    """The SDK's core logs through ours, without its fields, which can quote a failure."""
    forwarding = LogForwardingConfig(
        logging.getLogger("temporal"), append_log_fields_to_message=False
    )
    return Runtime(
        telemetry=TelemetryConfig(logging=LoggingConfig(LoggingConfig.default.filter, forwarding))
    )


def _payload_keys(settings: Settings) -> list[bytes]:
    try:
        return read_keys(settings.payload_keys.get_secret_value()) if settings.payload_keys else []
    except ValueError as error:
        raise SetupError(f"HOLDBACK_PAYLOAD_KEYS: {error}") from None


def tls_of(settings: Settings) -> TLSConfig | bool:
    """On when asked for, or when an API key or a certificate is given and it is not turned off."""

    def read(path: Path | None) -> bytes | None:
        return path.read_bytes() if path else None

    ca, cert, key = settings.temporal_tls_ca, settings.temporal_tls_cert, settings.temporal_tls_key
    if settings.temporal_tls is False:
        return False
    if ca or cert or key:
        return TLSConfig(
            server_root_ca_cert=read(ca), client_cert=read(cert), client_private_key=read(key)
        )
    return bool(settings.temporal_tls or settings.temporal_api_key)


async def ensure_search_attributes(temporal: Client) -> None:
    """A workflow that sets an unregistered attribute is stuck, so the worker checks first."""
    if await _search_attributes_work(temporal):
        return
    wanted = {key.name: key.indexed_value_type for key in KEYS}
    try:
        await temporal.operator_service.add_search_attributes(
            AddSearchAttributesRequest(namespace=temporal.namespace, search_attributes=wanted)  # type: ignore[arg-type]
        )
    except RPCError as error:
        if error.status != RPCStatusCode.ALREADY_EXISTS:
            names = ", ".join(f"{name} ({kind.name.title()})" for name, kind in wanted.items())
            raise SetupError(f"add these search attributes to the namespace: {names}") from None
    for _ in range(REGISTRATION_SECONDS * 2):
        if await _search_attributes_work(temporal):
            return
        await asyncio.sleep(0.5)
    raise SetupError("Temporal accepted the search attributes, but does not serve them yet")


async def _search_attributes_work(temporal: Client) -> bool:
    """Asked with a query, since Temporal Cloud does not let a worker list the attributes."""
    try:
        await temporal.count_workflows(" AND ".join(f"{key.name} IS NULL" for key in KEYS))
    except RPCError as error:
        if error.status == RPCStatusCode.INVALID_ARGUMENT:
            return False
        raise SetupError(f"cannot use namespace {temporal.namespace!r}: {error.message}") from None
    return True
