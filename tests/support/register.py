"""Finance's side of the payment register, over the API."""

import csv
import io

BATCHES = "/v1/register/batches"


async def export(http, **query):
    return (await http.post(BATCHES, params=query)).json()["batch"]


async def rows_of(http, batch):
    text = (await http.get(f"{BATCHES}/{batch['number']}")).content.decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text)))


async def confirm(http, file=None, batch=1):
    """With no file, all were issued."""
    path = f"{BATCHES}/{batch}/confirmations"
    return await http.post(path, content=file, params={"all_issued": file is None})


async def reconcile(http, *rows, heading="Payment ID,Amount,Status,Check Number", **query):
    file = "\n".join([heading, *rows])
    answer = await http.post("/v1/register/reconciliations", content=file, params=query)
    assert answer.status_code == 200, answer.text
    return answer.json()


async def attention(http):
    return (await http.get("/v1/attention")).json()["items"]
