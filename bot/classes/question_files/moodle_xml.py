"""Reading Moodle XML."""

from functools import partial
from xml.etree.ElementTree import Element, ParseError

from defusedxml.ElementTree import fromstring

from bot.classes.question_files.found import Found, choice, explanation, number, numerical, short_answer, unsupported
from bot.classes.question_files.markup import plain
from bot.classes.questions import OwnQuestion
from engine.findings import UnreadableError

_NAMES = {
    "multianswer": "cloze",
    "match": "matching",
    "randomsamatch": "matching",
    "calculatedsimple": "calculated",
    "calculatedmulti": "calculated",
    "ddwtos": "dragging",
    "ddmarker": "dragging",
    "ddimageortext": "dragging",
}
_FORMS = {"plain_text": "plain", "moodle_auto_format": "moodle"}


def is_moodle_xml(content: str) -> bool:
    return content.lstrip().startswith("<") and "<quiz" in content[:2000]


def read_moodle_xml(content: bytes, true: str, false: str) -> Found:
    """`content` is UTF-8, whatever it declares."""
    try:
        root = fromstring(content.decode().lstrip())
    except (ParseError, ValueError) as error:
        raise UnreadableError("file.broken") from error
    found = Found()
    for each in (each for each in root.iterfind("question") if each.get("type") != "category"):
        name = each.findtext("name/text") or each.findtext("questiontext/text") or ""
        found.add(name, partial(_question, each, {"true": true, "false": false}))
    return found


def _question(question: Element, truths: dict[str, str]) -> OwnQuestion:
    kind = question.get("type", "")
    if kind not in ("multichoice", "truefalse", "numerical", "shortanswer"):
        raise unsupported(_NAMES.get(kind, kind))
    if (question.findtext("image") or "").strip():
        raise UnreadableError("question_file.not_text")
    ask, why = _words(question.find("questiontext")), explanation(lambda: _words(question.find("generalfeedback")))
    answers = [(number(each.get("fraction", "0")), each) for each in question.iterfind("answer")]
    why = why or explanation(lambda: next((_words(each.find("feedback")) for share, each in answers if share > 0), ""))
    if kind == "numerical":
        stated = ((weight, each) for weight, each in answers if weight > 0 and _words(each) != "*")
        return numerical(
            ask,
            [(weight, number(_words(each)), number(each.findtext("tolerance") or "0")) for weight, each in stated],
            why,
        )
    if kind == "shortanswer":
        if (question.findtext("usecase") or "").strip() in ("1", "true"):
            raise UnreadableError("question_file.strict_words")
        return short_answer(ask, [(weight, _words(each)) for weight, each in answers], why)
    named = truths if kind == "truefalse" else {}
    return choice(ask, [(weight, named.get(_words(each).lower(), _words(each))) for weight, each in answers], why)


def _words(field: Element | None) -> str:
    if field is None:
        return ""
    form = field.get("format", "moodle")
    return plain(field.findtext("text") or field.text or "", _FORMS.get(form, form))
