import argparse
import asyncio
import tempfile
from pathlib import Path

from benchmarks import commands, intake, pages
from benchmarks.reading import reading
from benchmarks.results import Result
from benchmarks.rig import rig
from benchmarks.settling import large_claim, settling

ON_SERVERS = {
    "throughput": commands.throughput,
    "long": commands.long_claim,
    "storm": intake.storm,
    "import": intake.importing,
    "memory": intake.waiting_claims,
    "pages": pages.pages,
}
ALONE = {"settle": settling, "large": large_claim, "estimates": reading}


def show(result: Result) -> None:
    verdict = {True: "met", False: "MISSED", None: ""}[result.met]
    cells = (result.work, result.measured, result.baseline, result.ratio, result.target, verdict)
    print("|", " | ".join(cells), "|", flush=True)


async def measure(part: str, folder: Path) -> None:
    async with rig(folder) as servers:
        async for result in ON_SERVERS[part](servers):
            show(result)


def main() -> None:
    options, known = argparse.ArgumentParser(), [*ON_SERVERS, *ALONE]
    options.add_argument("parts", nargs="*", help=f"any of {', '.join(known)}; by default all")
    parts = options.parse_args().parts or known
    if unknown := set(parts) - set(known):
        options.error(f"there is no part {min(unknown)}")
    print("| Work | Measured | Baseline | Ratio | Target | |\n|---|---|---|---|---|---|")
    for part in parts:
        with tempfile.TemporaryDirectory() as name:
            if part in ALONE:
                for result in ALONE[part](Path(name)):
                    show(result)
            else:
                asyncio.run(measure(part, Path(name)))


main()
