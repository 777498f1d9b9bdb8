"""The few HTML tags that wording may use, read into a tree. Everything else in it is only text."""

import re
import textwrap
import unicodedata
from dataclasses import dataclass, field
from html.parser import HTMLParser

INLINE = ("strong", "em", "br")
TAGS = (*INLINE, "h1", "h2", "p", "blockquote", "ul", "ol", "li", "table", "tr", "td", "footer")
_ONLY_INSIDE = {"li": ("ul", "ol"), "tr": ("table",), "td": ("tr",)}
_CONTAINERS = ("ul", "ol", "table", "tr")
_JOINERS = "\N{ZERO WIDTH JOINER}\N{ZERO WIDTH NON-JOINER}"  # some scripts spell with them


@dataclass(slots=True)
class Node:
    tag: str
    style: str = ""
    """Its `class`."""
    children: list["Node | str"] = field(default_factory=list)

    @property
    def text(self) -> str:
        if self.tag == "br":
            return "\n"
        return "".join(each if isinstance(each, str) else each.text for each in self.children)

    @property
    def nodes(self) -> list["Node"]:
        return [each for each in self.children if isinstance(each, Node)]


def one_line(text: str) -> str:
    return _spaced(text).strip()


def _spaced(text: str) -> str:
    """Without line breaks, and the controls that could reorder or hide what stands near them."""
    spaced = re.sub(r"[^\S\xa0]+", " ", text)
    return "".join(c for c in spaced if unicodedata.category(c)[0] != "C" or c in _JOINERS)


def read_markup(html: str) -> Node:
    """Raises `ValueError` for a tag that is unknown, misplaced or left open."""
    reader = _Reader()
    reader.feed(html)
    reader.close()
    for node in reader.open[1:]:
        raise ValueError(f"<{node.tag}> is never closed")
    return _trimmed(reader.open[0])


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open = [Node("body")]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        parent = self.open[-1]
        if tag not in TAGS:
            raise ValueError(f"<{tag}> cannot be used; use one of: {', '.join(TAGS)}")
        belongs_in = _ONLY_INSIDE.get(tag)
        if parent.tag not in belongs_in if belongs_in else parent.tag in _CONTAINERS:
            raise ValueError(f"<{tag}> cannot stand directly inside <{parent.tag}>")
        parent.children.append(node := Node(tag, dict(attrs).get("class") or ""))
        if tag != "br":
            self.open.append(node)

    def handle_endtag(self, tag: str) -> None:
        if tag != "br" and (len(self.open) == 1 or self.open.pop().tag != tag):
            raise ValueError(f"</{tag}> does not close the tag before it")

    def handle_data(self, data: str) -> None:
        if self.open[-1].tag not in _CONTAINERS:
            self.open[-1].children.append(_spaced(data))
        elif data.strip():
            raise ValueError(f"text cannot stand directly inside <{self.open[-1].tag}>")


def _trimmed(node: Node) -> Node:
    """A space beside a block, or at a block's edge, means nothing."""
    inside = node.tag in INLINE
    flows = [inside, *(isinstance(c, str) or c.tag in ("strong", "em") for c in node.children)]
    flows.append(inside)
    children: list[Node | str] = []
    for before, child, after in zip(flows, node.children, flows[2:], strict=False):
        if isinstance(child, Node):
            children.append(_trimmed(child))
            continue
        text = child if before else child.lstrip()
        children += filter(None, [text if after else text.rstrip()])
    return Node(node.tag, node.style, children)


def as_plain_text(node: Node) -> str:
    """For an email. Its lines are left for the reader's screen to wrap."""
    match node.tag:
        case "ul" | "ol":
            marks = (f"{n}." if node.tag == "ol" else "-" for n in range(1, len(node.nodes) + 1))
            return "\n".join(f"{m} {li.text}" for m, li in zip(marks, node.nodes, strict=True))
        case "table":
            rows = ([cell.text for cell in row.nodes] for row in node.nodes)
            return "\n".join(": ".join(filter(None, (r[0], " | ".join(r[1:])))) for r in rows if r)
        case "blockquote":
            return textwrap.indent(_blocks(node), "    ")
        case "body" | "footer":
            return _blocks(node)
    return f"{node.text}: ____________________" if node.style == "blank" else node.text


def _blocks(node: Node) -> str:
    def piece(child: Node | str) -> str:
        if isinstance(child, str):
            return child
        return child.text if child.tag in INLINE else f"\n\n{as_plain_text(child)}\n\n"

    return re.sub(r"\n{3,}", "\n\n", "".join(map(piece, node.children))).strip()
