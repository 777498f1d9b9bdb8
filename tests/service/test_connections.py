import pytest
from google.protobuf.duration_pb2 import Duration
from temporalio.api.workflowservice.v1 import RegisterNamespaceRequest
from temporalio.service import RPCError

from service.connections import connect_temporal, ensure_search_attributes, tls_of
from service.settings import Settings, SetupError, read_settings
from tests.support.service import eventually


async def test_a_new_namespace_gets_the_search_attributes(temporal, temporal_address):
    retention = Duration(seconds=86_400)
    await temporal.workflow_service.register_namespace(
        RegisterNamespaceRequest(namespace="fresh", workflow_execution_retention_period=retention)
    )
    fresh = await connect_temporal(
        Settings(temporal_address=temporal_address, temporal_namespace="fresh")
    )

    async def counts(query=None):
        try:
            return await fresh.count_workflows(query) is not None
        except RPCError:
            return False

    await eventually(counts)
    assert not await counts("HoldbackStage = 'settled'")
    await ensure_search_attributes(fresh)
    assert await counts("HoldbackStage = 'settled'")


def test_an_api_key_or_a_certificate_turns_tls_on(tmp_path):
    (ca := tmp_path / "ca.pem").write_bytes(b"certificate")
    assert tls_of(Settings()) is False
    assert tls_of(Settings(temporal_api_key="k")) is True
    assert tls_of(Settings(temporal_api_key="k", temporal_tls=False)) is False
    assert tls_of(Settings(temporal_tls_ca=ca)).server_root_ca_cert == b"certificate"


def test_a_bad_setting_is_named(monkeypatch):
    monkeypatch.setenv("HOLDBACK_TIME_ZONE", "Central")
    with pytest.raises(SetupError, match="HOLDBACK_TIME_ZONE: unknown time zone"):
        read_settings()
