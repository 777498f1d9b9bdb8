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
    """Its next answers: "hang", "drop", a status, or a status and a body. Then `otherwise`."""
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
            elif answer != "drop":
                status, said = answer if isinstance(answer, tuple) else (answer, {})
                text = json.dumps(said)
                head = f"HTTP/1.1 {status} X\r\nConnection: close\r\nContent-Length: {len(text)}"
                writer.write(f"{head}\r\n\r\n{text}".encode())
        writer.close()

    @asynccontextmanager
    async def listening(self):
        server = await asyncio.start_server(self._serve, "127.0.0.1", 0)
        self.url = f"http://127.0.0.1:{server.sockets[0].getsockname()[1]}/"
        try:
            yield self
        finally:
            server.close()
