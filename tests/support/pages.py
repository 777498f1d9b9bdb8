"""Using the dashboard over plain HTTP, as a browser with no scripts would."""

import html
import re


async def signed_in(http):
    """Trades the client's token for a session."""
    token = http.headers.pop("Authorization").removeprefix("Bearer ")
    assert (await http.post("/sign-in", data={"token": token})).status_code == 303
    return http


def hidden_in(page):
    fields = re.findall(r'name="(csrf|key|seen|confirm)" value="(.*?)"', page.text)
    return dict(fields)


def text_of(page):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", page.text)).split())


async def submit(http, path, fields, confirm=True):
    """Opens the form, sends it, and confirms its preview if it has one."""
    answer = await http.post(path, data=hidden_in(await http.get(path)) | fields)
    if confirm and "confirm" in (hidden := hidden_in(answer)):
        answer = await http.post(path, data=hidden | fields)
    return answer
