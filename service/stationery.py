"""The carrier's stationery, as the settings describe it."""

from letters.stationery import Insurer, Stationery, WordingError
from service.settings import Settings, SetupError


def stationery_of(settings: Settings) -> Stationery:
    insurer = Insurer(settings.insurer_name, settings.insurer_address, settings.insurer_phone)
    url, folder = settings.portal_url or settings.public_url, settings.letters_dir
    page = str(url) if url else None, settings.link_days, settings.accept_page_extension
    stationery = Stationery(insurer, folder and folder.resolve(), *page)
    try:
        stationery.check()
    except WordingError as error:
        raise SetupError(f"HOLDBACK_LETTERS_DIR: {error}") from None
    return stationery
