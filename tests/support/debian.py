"""Debian's PostgreSQL, PgBouncer and nginx, on loopback, as a carrier would run them."""

import asyncio
import os
import pwd
import signal
import ssl
import subprocess
import tempfile
from contextlib import asynccontextmanager, contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

import asyncpg
import trustme

from service.embedded.process import LOOPBACK, Child, free_port
from store.database import UNREACHABLE
from tests.support.processes import tool
from tests.support.service import eventually

# None of them will run as root.
_USER = pwd.getpwnam("nobody") if os.geteuid() == 0 else pwd.getpwuid(os.geteuid())
_AS_USER = {"cwd": "/"} | ({"user": _USER.pw_uid} if os.geteuid() == 0 else {})


@contextmanager
def _home():
    with tempfile.TemporaryDirectory(dir="/tmp") as name:
        os.chown(name, _USER.pw_uid, -1)
        yield Path(name)


def _listens(port):
    async def is_ready():
        with suppress(OSError):
            (await asyncio.open_connection(LOOPBACK, port))[1].close()
            return True
        return False

    return is_ready


async def ask(url, query):
    db = await asyncpg.connect(url, timeout=5, statement_cache_size=0)
    try:
        return await db.fetchval(query)
    finally:
        db.terminate()


class Postgres:
    """One server, which keeps its port whether it is the primary or a standby."""

    def __init__(self, folder, home, port):
        found = sorted(map(str, Path("/usr/lib/postgresql").glob("*/bin/initdb")))
        self._initdb, self._data = Path(tool(*found, "initdb")), home / "data"
        self.port, self.url = port, f"postgresql://holdback@{LOOPBACK}:{port}/postgres"
        command = [str(self._initdb.with_name("postgres")), "-D", str(self._data), "-k", ""]
        command += ["-h", LOOPBACK, "-p", str(self.port), "-c", "wal_keep_size=256MB"]
        self.child = Child(f"postgres-{port}", folder, command, self._says, _AS_USER)

    async def _says(self, query="SELECT true"):
        with suppress(*UNREACHABLE):
            return await ask(self.url, query)
        return False

    async def _until(self, query):
        await eventually(lambda: self._says(query))

    async def _run(self, name, *arguments):
        command = [self._initdb.with_name(name), "-D", self._data, "--no-sync", *arguments]
        done = await asyncio.to_thread(subprocess.run, command, capture_output=True, **_AS_USER)
        assert done.returncode == 0, done.stderr

    async def create(self):
        await self._run("initdb", "-U", "holdback", "--auth=trust", "-E", "UTF8", "--locale=C")

    async def copy(self, primary):
        await self._run("pg_basebackup", "-d", primary.url, "-R", "--checkpoint=fast")

    async def wait_for_standby(self):
        """From then on, no commit is acknowledged until the standby has it too."""
        await self._until(_STANDBY.format("state = 'streaming'"))
        await self._set("synchronous_standby_names", "*")
        await self._until(_STANDBY.format("sync_state = 'sync' AND state = 'streaming'"))

    async def demote(self):
        await self._set("default_transaction_read_only", "on")
        await self._until("SELECT current_setting('transaction_read_only')::bool")

    async def promote(self):
        await self._set("synchronous_standby_names", "")
        assert await ask(self.url, "SELECT pg_promote()")

    async def _set(self, name, value):
        await ask(self.url, f"ALTER SYSTEM SET {name} = '{value}'")
        await ask(self.url, "SELECT pg_reload_conf()")


_STANDBY = "SELECT EXISTS (SELECT FROM pg_stat_replication WHERE {})"


@asynccontextmanager
async def postgres(folder, standby_of=None, port=None):
    with _home() as home:
        server = Postgres(folder, home, port or free_port())
        await (server.copy(standby_of) if standby_of else server.create())
        async with server.child.running():
            yield server


class PgBouncer:
    def __init__(self, folder, home, url):
        self._file, self._port = home / "pgbouncer.ini", free_port()
        self.point_at(url)
        parts = urlsplit(url)
        self.url = f"postgresql://holdback@{LOOPBACK}:{self._port}{parts.path}"
        (home / "users").write_text('"holdback" ""')
        command = [tool("pgbouncer", "/usr/sbin/pgbouncer"), str(self._file)]
        self.child = Child("pgbouncer", folder, command, _listens(self._port), _AS_USER)

    def point_at(self, url):
        """Fewer server connections than a process has, so that each is shared."""
        server = urlsplit(url)
        password = f"password={server.password}" if server.password else ""
        self._file.write_text(
            f"[databases]\n* = host={LOOPBACK} port={server.port} user=holdback {password}\n"
            f"[pgbouncer]\nlisten_addr = {LOOPBACK}\nlisten_port = {self._port}\n"
            f"unix_socket_dir =\nauth_type = trust\nauth_file = {self._file.with_name('users')}\n"
            "pool_mode = transaction\ndefault_pool_size = 5\nserver_round_robin = 1\n"
            "server_login_retry = 1\n"
        )

    def reload(self):
        with suppress(ProcessLookupError):  # it reads the file when it starts again
            os.kill(self.child.pid, signal.SIGHUP)


@asynccontextmanager
async def pgbouncer(folder, url):
    with _home() as home:
        pooler = PgBouncer(folder, home, url)
        async with pooler.child.running():
            yield pooler


@asynccontextmanager
async def nginx(folder, port, http):
    """`http` is the inside of that block, with a server that listens on `port`."""
    with _home() as home:
        kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        temporary = "".join(f"{kind}_temp_path {home / kind};" for kind in kinds)
        (file := home / "nginx.conf").write_text(
            f"daemon off; pid {home}/pid; events {{}}"
            f" http {{ access_log {home}/access.log; {temporary}\n{http}\n}}"
        )
        command = [tool("nginx", "/usr/sbin/nginx"), "-e", "stderr", "-c", str(file)]
        async with Child("nginx", folder, command, _listens(port), _AS_USER).running():
            yield home / "access.log"


@asynccontextmanager
async def front_door(folder, *api_ports):
    """nginx with the configuration in deploy/. Yields its URL, what trusts it, and its log."""
    authority, trust, port = trustme.CA(), ssl.create_default_context(), free_port()
    authority.configure_trust(trust)
    with _home() as home:
        authority.issue_cert(LOOPBACK).private_key_and_cert_chain_pem.write_to_path(home / "pem")
        text = (Path(__file__).parents[2] / "deploy" / "nginx" / "holdback.conf").read_text()
        for theirs, ours in {
            "server 127.0.0.1:8000 max_fails=0;": "".join(
                f"server {LOOPBACK}:{each} max_fails=0;" for each in api_ports
            ),
            "listen 443": f"listen {LOOPBACK}:{port}",
            "/etc/nginx/holdback.pem": f"{home}/pem",
            "/var/log/nginx/holdback.log": f"{home}/log",
        }.items():
            assert theirs in text
            text = text.replace(theirs, ours)
        async with nginx(folder, port, text):
            yield f"https://{LOOPBACK}:{port}", trust, home / "log"
