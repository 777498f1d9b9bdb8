import json
import re

from tests.support.builders import TX, command, recent_claim


async def test_only_a_supervisor_moves_a_deadline_even_inside_a_claim_file(client_as):
    moving = command("agree_extension", deadline="complete_repair", until="2150-01-01")
    statuses = {}
    for role in ("viewer", "intake", "adjuster", "supervisor"):
        http = await client_as(role)
        statuses[role] = (await http.post("/v1/claims", json=recent_claim(TX, moving))).status_code
    assert statuses == {"viewer": 403, "intake": 403, "adjuster": 403, "supervisor": 201}


async def test_probes_and_docs_need_no_token_and_no_network(client_as):
    http = await client_as(None)
    assert (await http.get("/healthz")).status_code == 200
    assert (await http.get("/readyz")).json() == {"postgres": "up", "temporal": "up"}
    assets = re.findall(r'(?:src|href)="(.*?)"', (await http.get("/docs")).text)
    assert assets
    for asset in assets:
        assert asset.startswith("/")
        assert (await http.get(asset)).status_code == 200


async def test_every_reference_in_the_openapi_document_resolves(client_as):
    document = (await (await client_as(None)).get("/openapi.json")).json()
    referenced = set(re.findall(r'"#/components/schemas/(.*?)"', json.dumps(document)))
    assert {"ClaimFile", "ClaimView", "RecordEstimate"} <= referenced
    assert referenced <= set(document["components"]["schemas"])
