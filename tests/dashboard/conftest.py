import pytest
from playwright.async_api import async_playwright

from api.server import answering, listen, url_of
from store.people import tokens
from tests.support.pages import signed_in
from tests.support.processes import tool

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


@pytest.fixture(scope="session")
async def browser():
    chromium = tool("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=chromium, args=QUIET)
        yield browser
        await browser.close()


@pytest.fixture
async def page_as(browser, app, service):
    """Signs a new browser in. A script error, or anything that the CSP blocks, fails the test."""
    contexts, errors = [], []

    async def sign_in(role, name=None, width=1280):
        size = {"width": width, "height": 800}
        contexts.append(await browser.new_context(base_url=url, viewport=size))
        page = await contexts[-1].new_page()
        page.on("pageerror", errors.append)
        page.on("console", lambda said: "Security Policy" in said.text and errors.append(said.text))
        token = await tokens.create(service.pool, name or f"the {role}", role)
        await page.request.post("/sign-in", form={"token": token}, max_redirects=0)
        return page

    with listen("127.0.0.1", 0) as listener:
        url = url_of(listener)
        async with answering(app, listener):
            yield sign_in
            for context in contexts:
                await context.close()
    assert errors == []


@pytest.fixture
async def web(client_as):
    """An adjuster, signed in with no browser. A test module may override it."""
    return await signed_in(await client_as("adjuster"))
