from store.people import tokens


async def test_a_token_is_stored_hashed_and_stops_working_when_revoked(http, pool):
    secret = http.headers["Authorization"].removeprefix("Bearer ")
    assert secret not in await pool.fetchval("SELECT tokens::text FROM tokens")
    assert (await http.get("/metrics")).status_code == 200
    await tokens.revoke(pool, "the supervisor")
    answer = await http.get("/metrics")
    assert (answer.status_code, answer.headers["WWW-Authenticate"]) == (401, "Bearer")
