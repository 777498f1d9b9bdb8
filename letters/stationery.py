"""The carrier's letterhead, and the folder in which it keeps its own wording and notices."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup
from PIL import Image

from domain.values.days import STATE_ZONES, long_day
from domain.values.money import dollars
from domain.values.refusal import suggest
from letters.markup import Node, read_markup

STANDARD = Path(__file__).parent / "wording"
_PICTURES = ("svg", "png", "jpg", "jpeg")


class WordingError(Exception):
    """The message names the file, and what is wrong in it."""


@dataclass(frozen=True, slots=True)
class Insurer:
    name: str | None = None
    address: str | None = None
    phone: str | None = None

    @property
    def address_lines(self) -> list[str]:
        lines = (self.address or "").replace("\\n", "\n").splitlines()
        return [each.strip() for each in lines if each.strip()]


@dataclass(frozen=True)
class Stationery:
    insurer: Insurer
    folder: Path | None = None
    """A file here takes the place of the standard one of its name."""
    portal_url: str | None = None
    link_days: int = 90
    page_counts_as_form: bool = False
    """Whether a request for time on the insured's page counts as one on the insurer's form."""

    def picture(self, name: str) -> str | None:
        files = (f"{name}.{ending}" for ending in _PICTURES)
        return next((f for f in files if self.folder and (self.folder / f).is_file()), None)

    def has(self, template: str) -> bool:
        return template in self._names

    def fill(self, template: str, **values: Any) -> Node:
        try:
            return read_markup(self._templates.get_template(template).render(values))
        except jinja2.TemplateSyntaxError as error:
            raise _misspelt(error) from None
        except Exception as error:  # a template can do whatever arithmetic and indexing can
            raise WordingError(f"{template}: {error}") from None

    def check(self) -> None:
        """A misnamed notice would silently be left off every letter, so that stops the start."""
        if self.folder is None:
            return
        pictures = (f"{name}.{ending}" for name in ("logo", "letterhead") for ending in _PICTURES)
        known = {*(each.name for each in STANDARD.iterdir()), *pictures}
        known |= {f"notices/{state}.html" for state in STATE_ZONES}
        for path in sorted(each for each in self.folder.rglob("*") if each.is_file()):
            name = path.relative_to(self.folder).as_posix()
            if name.startswith((".", "fonts/", "README")) or "/." in name:
                continue
            if name not in known:
                raise WordingError(f"{name} is not a file that letters use; {suggest(name, known)}")
            try:
                if name.endswith(".html"):
                    self._templates.get_template(name)
                elif name.endswith(".svg"):
                    ElementTree.parse(path)
                else:
                    with Image.open(path) as picture:
                        picture.load()
            except jinja2.TemplateSyntaxError as error:
                raise _misspelt(error) from None
            except UnicodeError:
                raise WordingError(f"{name} is not in UTF-8; save it again as that") from None
            except (OSError, ElementTree.ParseError):
                raise WordingError(f"{name} cannot be read as what its name says") from None

    @cached_property
    def _names(self) -> frozenset[str]:
        return frozenset(self._templates.list_templates())

    @cached_property
    def _templates(self) -> jinja2.Environment:
        templates = ImmutableSandboxedEnvironment(
            loader=jinja2.FileSystemLoader([*filter(None, [self.folder]), STANDARD], "utf-8-sig"),
            autoescape=True,
            auto_reload=False,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        templates.filters |= {"day": long_day, "money": dollars, "paragraphs": _paragraphs}
        return templates


def _misspelt(error: jinja2.TemplateSyntaxError) -> WordingError:
    return WordingError(f"{error.name}, line {error.lineno}: {error.message}")


def _paragraphs(text: str) -> Markup:
    lines = (each for each in text.splitlines() if each.strip())
    return Markup().join(Markup("<p>{}</p>").format(each) for each in lines)
