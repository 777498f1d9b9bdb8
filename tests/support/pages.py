"""Using the dashboard: over plain HTTP, as a browser with no scripts would, and in Chromium."""

import html
import re
from collections import defaultdict
from html.parser import HTMLParser

from axe_playwright_python.async_playwright import Axe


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


async def send(web, page, **typed):
    """As a browser sends it, with what was typed over its entries."""
    action = re.search(r'<main.*?<form[^>]*? action="(.*?)"', page.text, re.DOTALL)
    path = html.unescape(action[1]) if action else page.request.url
    return await web.post(path, data=entries_in(page) | typed, follow_redirects=True)


async def confirm(web, page):
    return await send(web, page, confirm=re.search(r'name="confirm" value="(.*?)"', page.text)[1])


async def press(page, name):
    """A preview's button goes on to say what it will do."""
    named = re.compile(r"^Confirm\b") if name == "Confirm" else name
    await page.get_by_role("button", name=named, exact=True).click()


async def fill(page, **by_label):
    for label, value in by_label.items():
        field = (
            page.get_by_label(label)
            .and_(page.locator(":is(input, select, textarea):visible"))
            .first
        )
        is_select = await field.evaluate("field => field.tagName") == "SELECT"
        await (field.select_option(label=value) if is_select else field.fill(str(value)))


def standing(page):
    return page.get_by_role("region", name="Where the claim stands")


_OFF_THE_SCREEN = """() => {
    const out = (each) => each.getBoundingClientRect().right > innerWidth + 1;
    const cells = [...document.querySelectorAll("tbody :is(td, th)")];
    const hidden = innerWidth < 700 && cells.some((each) => each.checkVisibility() && out(each));
    return hidden || document.documentElement.scrollWidth > innerWidth;
}"""


async def findings_on(page):
    """Serious accessibility findings, and whether anything must be scrolled to sideways."""
    found = (await Axe().run(page)).response["violations"]
    serious = [each["id"] for each in found if each["impact"] in ("serious", "critical")]
    return serious + ["off the screen"] * await is_too_wide(page)


async def is_too_wide(page):
    return await page.evaluate(_OFF_THE_SCREEN)


class _Entries(HTMLParser):
    def __init__(self):
        super().__init__()
        self.found, self._name = defaultdict(list), None

    def handle_starttag(self, tag, pairs):
        given = dict(pairs)
        if tag in ("select", "textarea"):
            self._name = given["name"]
        elif tag == "option" and ("selected" in given or self._name not in self.found):
            self.found[self._name] = [given["value"]]
        elif tag == "input" and (
            "checked" in given or given.get("type") not in ("checkbox", "file")
        ):
            self.found[given["name"]].append(given.get("value", ""))

    def handle_data(self, text):
        if self.lasttag == "textarea" and text.strip():
            self.found[self._name] = [text]


def entries_in(page):
    """What a browser would send from the page's one form, untouched."""
    (entries := _Entries()).feed(page.text.partition("<main")[2])
    return dict(entries.found)
