"""A .docx as lines: one for each paragraph and each row of a table, with equations written out on the line."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from engine.findings import UnreadableError
from engine.homework.paper import CELL

_ROOTS = {"": "√", "2": "√", "3": "∛", "4": "∜"}
_UNREAD = "□"
# Struck out, moved away, hidden in a field's code, or a second copy for old readers.
_SKIPPED = {"del", "moveFrom", "instrText", "Fallback", "drawing", "pict"}
_DEEPEST = 60


class WordCell(NamedTuple):
    words: str
    span: int = 1
    continues: bool = False
    """Whether it is merged with the cell above."""
    is_struck: bool = False


def read_word(content: bytes) -> tuple[list[str], int]:
    """The lines, and how many formulas are embedded objects that cannot be read."""
    root = _root(content)
    return list(_lines(root, 0)), sum(_tag(each) == "object" for each in root.iter())


def read_word_tables(content: bytes) -> tuple[list[list[list[WordCell]]], list[WordCell]]:
    """The rows of each table, and the lines outside tables. A table that holds others is only a frame."""
    root = _root(content)
    tables = [each for each in root.iterfind(".//{*}tbl") if each.find(".//{*}tbl") is None]
    inside = {each for table in tables for each in table.iterfind(".//{*}p")}
    rows = [[_row(row) for row in table.iterfind(".//{*}tr") if _child(row, "trPr", "del") is None] for table in tables]
    outside = (each for each in root.iterfind(".//{*}p") if each not in inside)
    return rows, [
        WordCell(line.strip(), is_struck=_is_struck(each)) for each in outside for line in _text(each, 0).split(CELL)
    ]


def _row(row: Element) -> list[WordCell]:
    skipped = int(_setting(row, "trPr", "gridBefore") or 0)
    return [WordCell("", skipped)] * bool(skipped) + [
        WordCell(
            " ".join(_lines(cell, 0)).replace(CELL, " "),
            int(_setting(cell, "tcPr", "gridSpan") or 1),
            _setting(cell, "tcPr", "vMerge") in ("", "continue"),
            _is_struck(cell),
        )
        for cell in row.iterfind(".//{*}tc")
    ]


def _is_struck(element: Element) -> bool:
    runs = [run for run in element.iterfind(".//{*}r") if _text(run, 0).strip()]
    return bool(runs) and all(_setting(run, "rPr", "strike") in ("", "1", "true") for run in runs)


def _root(content: bytes) -> Element:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            part = next((name for name in archive.namelist() if re.fullmatch(r"word/document\d?\.xml", name)), None)
            root: Element | None = fromstring(archive.read(part)) if part else None
    except Exception as error:  # zipfile and the XML parser have a dozen errors between them
        raise UnreadableError("file.broken") from error
    if root is None:
        raise UnreadableError("check.other_format")
    return root


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _child(element: Element | None, *path: str) -> Element | None:
    for name in path:
        element = next((each for each in element if _tag(each) == name), None) if element is not None else None
    return element


def _setting(element: Element | None, *path: str, name: str = "val") -> str | None:
    found = _child(element, *path)
    return None if found is None else next((value for key, value in found.items() if key.endswith(name)), "")


def _lines(element: Element, depth: int) -> Iterator[str]:
    for child in element if depth < _DEEPEST else ():
        if _tag(child) == "p":
            yield _text(child, depth)
        elif _tag(child) == "tr":
            cells = (each for each in child if _tag(each) in ("tc", "sdt"))
            yield f" {CELL} ".join(_joined(list(_lines(cell, depth + 1))) for cell in cells)
        elif _tag(child) not in _SKIPPED:
            yield from _lines(child, depth + 1)


def _joined(paragraphs: list[str]) -> str:
    """A cell's paragraphs are separate statements, unless an equation is carried over with its sign repeated."""
    return re.sub(rf"= ?{CELL} ?=", "=", f" {CELL} ".join(each.strip() for each in paragraphs if each.strip()))


def _text(element: Element | None, depth: int) -> str:
    if element is None or depth > _DEEPEST:
        return "" if element is None else _UNREAD
    written = ""
    for child in element:
        piece = _piece(child, depth + 1)
        is_a_divisor = _tag(child) == "f" and written.rstrip().endswith(("/", ":", "^"))
        # A whole number before a fraction may make a mixed number, which is not read.
        mixed = _UNREAD if _tag(child) == "f" and written[-1:].isdecimal() else ""
        written += mixed + (f"({piece})" if is_a_divisor else piece)
    return re.sub(r"\^\(([^()]*)\)\^\(", r"^(\1", written)


def _piece(element: Element, depth: int) -> str:
    tag = _tag(element)

    def part(name: str) -> str:
        return _text(_child(element, name), depth).strip()

    if tag in _SKIPPED or tag.endswith("Pr"):
        return ""
    if tag == "r":
        return _run(element, depth)
    if tag == "f":
        return f"{_grouped(part('num'))}/{_grouped(part('den'))}"
    if tag in ("sSub", "sSup", "sSubSup"):
        base, raised = part("e"), f"^({part('sup')})" * (tag != "sSub")
        return (
            (f"({base})" if raised and _child(element, "e", "f") is not None else base) + _index(part("sub")) + raised
        )
    if tag == "rad":
        return _ROOTS.get(part("deg"), _UNREAD) + f"({part('e')})"
    if tag == "d":
        ends = (_setting(element, "dPr", name) for name in ("begChr", "endChr"))
        left, right = (
            usual if own is None or own in ("[", "]") else own for own, usual in zip(ends, "()", strict=True)
        )
        return left + "; ".join(_text(each, depth) for each in element if _tag(each) == "e") + right
    if tag == "func":
        return f"{part('fName')} {_grouped(part('e'))}"
    leaves = {"t": element.text or "", "tab": " ", "br": f" {CELL} ", "noBreakHyphen": "-"}
    leaves |= dict.fromkeys(("object", "nary", "m", "limLow"), _UNREAD)
    if tag == "sym":
        code = _setting(element, name="char") or ""
        return chr(int(code, 16) | 0xF000) if re.fullmatch("[0F]0[0-9A-F]{2}", code.upper()) else _UNREAD
    return leaves[tag] if tag in leaves else _text(element, depth) + (f" {CELL} " if tag == "e" else "")


def _run(run: Element, depth: int) -> str:
    written, raised = _text(run, depth), _setting(run, "rPr", "vertAlign")
    if not written.strip() or raised not in ("superscript", "subscript"):
        return written
    return f"^({written.strip()})" if raised == "superscript" else _index(written.strip())


def _index(written: str) -> str:
    return "_" + re.sub("[-−]", "₋", written.replace(" ", "")) if written else ""


def _grouped(written: str) -> str:
    return written if re.fullmatch(r"[\w.,°]+", written) else f"({written})"
