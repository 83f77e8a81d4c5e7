"""Our questions as GIFT and as Moodle XML."""

import base64
import html
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from content.method import default_method
from engine.quiz.question import Question
from engine.text import Quote
from engine.wording import Wording

_TYPES = {
    "single": "multichoice",
    "multiple": "multichoice",
    "order": "matching",
    "number": "numerical",
    "model": "shortanswer",
    "words": "shortanswer",
}


@dataclass(frozen=True)
class Entry:
    category: str
    name: str
    question: Question


def as_gift(entries: Sequence[Entry], words: Wording) -> bytes:
    """GIFT holds no pictures, so a question with one is only named, in a comment."""

    def escaped(typed: str) -> str:
        return re.sub(r"[\\~=#{}:]", r"\\\g<0>", typed).replace("\n", "\\n")

    blocks, category = [], None
    for entry in entries:
        question = entry.question
        if category != (category := entry.category):
            blocks.append(f"$CATEGORY: {category.replace('/', '//')}")
        if question.picture:
            ask = Quote(" ".join(words.plain(question.ask).split()))
            blocks.append("// " + words.say("question_file.left_out", name=Quote(entry.name), ask=ask))
            continue
        if question.kind == "order":
            rows = [
                f"={place} -> {escaped(words.plain(each)).replace('->', '→')}"
                for place, each in enumerate(question.options, 1)
            ]
        elif question.options:
            marks = (
                ("=" if weight == 100 else f"~%{weight:.7g}%", typed) for weight, typed in _weighted(question, words)
            )
            rows = [f"{mark}[plain]{escaped(typed)}" for mark, typed in marks]
        elif question.kind == "number":
            rows = ["#", *(f"={value}:{within}" for value, within in _numbers(question))]
        else:
            rows = [f"=%100%{escaped(str(each)).replace('->', '-*>')}" for each in question.typed]
        rows += [f"####{escaped(why)}"] if (why := words.plain(question.why)) else []
        blocks.append(
            "\n".join(
                [f"::{escaped(entry.name)}::[plain]{escaped(words.plain(question.ask))}{{{rows[0]}", *rows[1:], "}"]
            )
        )
    return "\n\n".join([*blocks, ""]).encode()


def as_xml(entries: Sequence[Entry], words: Wording, pictures: Mapping[str, bytes]) -> bytes:
    """`pictures` are PNGs by the entries' names."""
    root, category = Element("quiz"), None
    for entry in entries:
        question = entry.question
        if category != (category := entry.category):
            _field(
                SubElement(root, "question", type="category"), "category", f"$course$/top/{category.replace('/', '//')}"
            )
        own = SubElement(root, "question", type=_TYPES[question.kind])
        _field(own, "name", entry.name)
        picture = pictures.get(entry.name)
        image = '<br><img src="@@PLUGINFILE@@/picture.png" alt="" width="390">' if picture else ""
        ask = _field(own, "questiontext", _marked_up(words.plain(question.ask)) + image, format="html")
        if picture:
            SubElement(ask, "file", name="picture.png", path="/", encoding="base64").text = base64.b64encode(
                picture
            ).decode()
        _field(own, "generalfeedback", _marked_up(words.plain(question.why)), format="html")
        _answers(own, question, words)
    indent(root)
    return bytes(tostring(root, "utf-8", xml_declaration=True))


def _answers(own: Element, question: Question, words: Wording) -> None:
    if question.kind == "order":
        for place, each in enumerate(question.options, 1):
            _field(_field(own, "subquestion", str(place), format="html"), "answer", words.plain(each))
    elif question.options:
        SubElement(own, "single").text = str(question.kind == "single").lower()
        SubElement(own, "shuffleanswers").text = "true"
        for weight, typed in _weighted(question, words):
            _field(own, "answer", _marked_up(typed), fraction=f"{weight:.7g}", format="html")
    elif question.kind == "number":
        for value, within in _numbers(question):
            SubElement(_field(own, "answer", value, fraction="100"), "tolerance").text = within
    else:
        for name in question.typed:
            _field(own, "answer", str(name), fraction="100")


def _field(parent: Element, tag: str, words: str, **attributes: str) -> Element:
    SubElement(field := SubElement(parent, tag, attributes), "text").text = words
    return field


def _marked_up(typed: str) -> str:
    return html.escape("".join(each for each in typed if each.isprintable() or each in "\n\xa0")).replace("\n", "<br>")


def _weighted(question: Question, words: Wording) -> Iterator[tuple[float, str]]:
    """Among several right answers a wrong one costs the whole mark, or ticking every box would earn it."""
    wrong = -100 if question.kind == "multiple" else 0
    for place, each in enumerate(question.options):
        yield 100 / question.rights if place < question.rights else wrong, words.plain(each)


def _numbers(question: Question) -> list[tuple[str, str]]:
    """Each right value with its tolerance."""
    share = 0 if question.exact else default_method().tolerance.number_pct / 100
    found = ((float(each), question.within or abs(float(each)) * share) for each in question.typed)
    return list(dict.fromkeys((f"{value:.12g}", f"{within:.6g}") for value, within in found))
