"""`holdback`, with its idempotency check deliberately broken. The harness must notice."""

from cli.main import main
from store.log import requests


async def _nothing(*_):
    return None


requests.first_answer = requests.remember = _nothing
main()
