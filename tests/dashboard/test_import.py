import base64
import re

from tests.support.pages import hidden_in, signed_in, text_of
from tests.support.tables import as_csv, claims_with_new_ids


async def test_the_dashboard_imports_the_sound_rows_and_offers_the_rest_to_mend(http, pool):
    rows = claims_with_new_ids()
    rows[1][6] = "storm"
    form = hidden_in(await (await signed_in(http)).get("/import"))
    preview = await http.post("/import", data=form, files={"file": as_csv(rows)})
    assert "Importing would pay $8,500.00" in text_of(preview)
    assert await pool.fetchval("SELECT count(*) FROM inbox") == 0
    page = await http.post("/import", data=hidden_in(preview))
    assert "2 claims imported , 0 there already, 1 refused" in text_of(page)
    assert rows[1][0] in base64.b64decode(re.search(r'base64,(.*?)"', page.text)[1]).decode()
