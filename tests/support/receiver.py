"""A local HTTP server that stands where a carrier's payment system or webhook would."""

import asyncio
import json
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field


@dataclass
class Call:
    headers: dict
    body: bytes
    answered: object

    @property
    def json(self):
        return json.loads(self.body)


@dataclass
class Receiver:
    script: list = field(default_factory=list)
    """Its next answers: "hang", "trickle", "drop", a status, or one with a body and headers.

    Then `otherwise`.
    """
    otherwise: object = 200
    calls: list = field(default_factory=list)
    url: str = ""

    @property
    def taken(self):
        return [call for call in self.calls if call.answered == 200]

    async def _serve(self, reader, writer):
        with suppress(asyncio.IncompleteReadError, ConnectionError):
            lines = (await reader.readuntil(b"\r\n\r\n")).decode().split("\r\n")[1:-2]
            headers = {
                name.lower(): value for name, value in (line.split(": ", 1) for line in lines)
            }
            body = await reader.readexactly(int(headers["content-length"]))
            answer = self.script.pop(0) if self.script else self.otherwise
            self.calls.append(Call(headers, body, answer))
            if answer == "hang":
                await reader.read()
            elif answer == "trickle":
                writer.write(b"HTTP/1.1 200 X\r\nContent-Length: 100000\r\n\r\n")
                while not reader.at_eof():
                    writer.write(b" ")
                    await writer.drain()
                    await asyncio.sleep(0.1)
            elif answer != "drop":
                status, said, *more = answer if isinstance(answer, tuple) else (answer, {})
                text = json.dumps(said)
                head = f"HTTP/1.1 {status} X\r\nConnection: close\r\nContent-Length: {len(text)}"
                writer.write("\r\n".join([head, *more, "", text]).encode())
        writer.close()

    @asynccontextmanager
    async def listening(self, tls=None):
        server = await asyncio.start_server(self._serve, "127.0.0.1", 0, ssl=tls)
        self.url = f"http{'s' * bool(tls)}://127.0.0.1:{server.sockets[0].getsockname()[1]}/"
        try:
            yield self
        finally:
            server.close()
