import asyncpg
import pytest

from service.connections import connect_temporal
from service.embedded.temporal import embedded_temporal
from service.settings import Settings
from tests.support.postgres import make_empty
from tests.support.service import TIME_SKIPPING


@pytest.fixture
async def own_temporal(tmp_path):
    """A recording's claims have fixed ids, which another test's workflows may hold."""
    async with embedded_temporal(tmp_path, flags=TIME_SKIPPING) as server:
        yield await connect_temporal(Settings(temporal_address=server.address))


@pytest.fixture
def restore(database_url):
    async def run(*dumps):
        await make_empty(database_url)
        db = await asyncpg.connect(database_url)
        for dump in dumps:
            await db.execute(dump.read_text())
        await db.close()

    return run
