import base64

import pytest
from temporalio.api.failure.v1 import Failure

from service.connections import connect
from service.encryption import data_converter
from tests.support.builders import TX, command, completion_now, estimate_now, recent_claim
from tests.support.service import Driver
from worker.run import working

OLD, NEW = b"o" * 32, b"n" * 32


async def test_a_running_claim_survives_turning_encryption_on_and_rotating_the_key(
    settings, temporal_address
):
    driver = None
    for keys, secret in (([], "Plain"), ([OLD], "First secret"), ([NEW, OLD], "Second secret")):
        given = {
            "temporal_address": temporal_address,
            "payload_keys": b",".join(map(base64.b64encode, keys)).decode() or None,
        }
        async with connect(type(settings)(**dict(settings) | given)) as service, working(service):
            if driver is None:
                await (driver := Driver(service)).open(recent_claim(TX, estimate_now()))
            driver.service = service
            await driver.send(command("add_note", text=secret))
            stored = b"".join(event.SerializeToString() for event in await driver.history())
            assert (secret.encode() in stored) == (not keys)
            if len(keys) == 2:
                assert (await driver.send(completion_now())).paid == 19000


async def test_a_failures_message_is_encrypted_and_needs_its_key():
    await data_converter([OLD]).encode_failure(ValueError("Sample Insured"), failure := Failure())
    assert b"Sample Insured" not in failure.SerializeToString()
    with pytest.raises(LookupError, match="lacks the key"):
        await data_converter([NEW]).decode_failure(Failure.FromString(failure.SerializeToString()))
    assert "Sample Insured" in str(await data_converter([NEW, OLD]).decode_failure(failure))
