"""Moodle's markup as plain text."""

import re
from html.parser import HTMLParser

from engine.findings import UnreadableError

_NOT_TEXT = ("img", "table", "audio", "video", "object", "embed", "iframe", "svg", "math")
_BLOCKS = ("br", "p", "div", "li", "ol", "ul", "pre", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6")
_SMALL = "0123456789+-−"
_SCRIPTS = {
    "sup": ("^", str.maketrans(_SMALL, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")),
    "sub": ("_", str.maketrans(_SMALL, "₀₁₂₃₄₅₆₇₈₉₊₋₋")),
}


class _Plain(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self._scripts: list[int] = []
        """Where each open index starts in `parts`."""
        self._lists: list[int | None] = []
        """The last number given in each open list; None for bullets."""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _NOT_TEXT:
            raise UnreadableError("question_file.not_text")
        if tag in _BLOCKS:
            self.parts.append("\n")
        if tag in _SCRIPTS:
            self._scripts.append(len(self.parts))
        elif tag in ("ol", "ul"):
            self._lists.append(0 if tag == "ol" else None)
        elif tag == "li" and self._lists and (last := self._lists[-1]) is not None:
            # The options may name the items by their numbers.
            self._lists[-1] = last + 1
            self.parts.append(f"{last + 1}. ")

    def handle_endtag(self, tag: str) -> None:
        if tag in _BLOCKS:
            self.parts.append("\n")
        if tag in _SCRIPTS and self._scripts:
            start = self._scripts.pop()
            self.parts[start:] = [_index(tag, "".join(self.parts[start:]))]
        elif tag in ("ol", "ul") and self._lists:
            self._lists.pop()

    def handle_data(self, data: str) -> None:
        if not self.cdata_elem:
            self.parts.append(data.replace("\n", " "))


def _index(tag: str, words: str) -> str:
    (sign, small), bare = _SCRIPTS[tag], words.strip()
    if set(bare) <= set(_SMALL):
        return words.translate(small)
    return words.replace(bare, sign + (bare if bare.isalnum() else f"({bare})"))


def plain(words: str, form: str) -> str:
    """`form` is Moodle's name for the markup. Its own default form and Markdown may hold HTML, or a bare `<`."""
    if form == "markdown" and "![" in words:
        raise UnreadableError("question_file.not_text")
    if form == "html" or (form != "plain" and re.search(r"</\w+>|<(?:br|img)\b", words)):
        parser = _Plain()
        parser.feed(words)
        parser.close()
        words = "".join(parser.parts)
    rows = ("".join(each for each in row if each.isprintable() or each.isspace()) for row in words.split("\n"))
    return "\n".join(" ".join(row.split()) for row in rows if row.strip())
