"""The note of a whole drive, as a lecturer reads it."""

import io
import math
import re
from functools import cache
from itertools import combinations, pairwise

import docx
import pytest

from bot.documents.bundle import note_file
from content.catalog import LANGUAGES
from engine.drawing.render import draw_for_a_page
from engine.lessons.kit.task.text import parse_givens
from engine.lessons.strength.automatic import size_drive
from engine.report.blocks import Equation, Figure, Symbol
from engine.report.compose import report_of
from engine.report.kinematics import work_of
from engine.text import text
from engine.wording import Wording
from tests.bot.test_note import LESSONS, table_of, words_of
from tests.support.boxes import designed
from tests.support.drives import METHOD

TASK = "variant 19 nmax=2000 motor=1440 N=4"


@cache
def sized(task):
    return size_drive(designed(task).built, METHOD)


@cache
def note(language="en", task=TASK):
    works = [work_of(parse_givens(task), designed(task).drive), *(part.work for part in sized(task).parts)]
    return report_of(LESSONS, works, Wording(language), text("report.automatic"), sized(task).built)


@cache
def word_file():
    return docx.Document(io.BytesIO(note_file(note())))


def results(report):
    """Each symbol's values, in the order that they are worked out."""
    found = {}
    for block in (each for each in report.blocks if isinstance(each, Equation)):
        found.setdefault(block.written.partition(" ")[0], []).append(block.written.rpartition(" ")[2])
    return found


def labels_on(name):
    picture = next(each.picture for each in note().figures if each.name == name)
    return draw_for_a_page(picture, "en").labels


@pytest.mark.parametrize(
    ("language", "lead"),
    [
        ("ru", "Эпюры моментов вала I построены на рисунке"),
        ("uk", "Епюри моментів вала I побудовано на рисунку"),
        ("en", "The moment diagrams of shaft I are drawn in figure"),
    ],
)
def test_each_figure_follows_one_sentence_of_its_own(language, lead):
    leads = [before.words for before, block in pairwise(note(language).blocks) if isinstance(block, Figure)]
    for number, words in enumerate(leads, 1):
        assert re.fullmatch(rf"[^.:—]+ {number}\.", words)
        assert words != Wording(language).say("note.figure.other.lead", number=number)
    assert lead in " ".join(leads)


def test_the_diagrams_have_the_figures_of_the_text():
    def shown(shaft):
        return {label.words.rpartition(" ")[2].lstrip("−") for label in labels_on(f"diagrams_{shaft}")}

    worked = {own[0].lstrip("−") for symbol, own in results(note()).items() if re.match("[FM][yz]", symbol)}
    assert len(worked) > 4
    assert worked - {"0"} <= shown("I")
    table = table_of(note(), Wording("en").say("note.subsection.shaft"))
    rows = [row for row in table.rows if isinstance(row[0], Symbol) and re.fullmatch("T|R..|M[₁₂AB]", row[0].written)]
    for column, shaft in enumerate(table.header[1:], 1):
        assert {row[column].lstrip("−") for row in rows} - {"—"} <= shown(shaft.split()[-1])
    assert not any("T = " in label.words for label in labels_on("unfolded"))


def test_a_shafts_quantities_are_told_from_the_spindles_speeds():
    worked = results(note())
    assert {"nII", "NII", "TII", "dII"} <= worked.keys()
    assert not {"n₂", "N₂", "T₂"} & worked.keys()


@pytest.mark.parametrize("task", [TASK, "Z=8 φ=1,41 nmin=125 nэл=720/1440 N=3"])
def test_the_belts_working_leads_to_the_boxs_belt(task):
    report, belt = note("en", task), sized(task).built.box.belt
    assert math.ceil(float(results(report)["z"][-1])) == belt.count
    assert f"section {belt.section}. Rounded up, the number of belts is {belt.count}." in words_of(report)
    assert ("sized at that speed" in words_of(report)) == (belt.sized_at != belt.speed)


def test_an_index_after_a_digit_is_lowered():
    (paragraph,) = (each for each in word_file().paragraphs if "n₂min" in each.text)
    assert {"min", "max"} <= {run.text for run in paragraph.runs if run.font.subscript}


def test_fatigue_is_checked_again_at_a_journal_and_in_the_hollow_spindle():
    report, box = note(), sized(TASK).built.box
    table = table_of(report, Wording("en").say("note.subsection.shaft"))
    margins = next(row[1:] for row in table.rows if row[0].written == "s")
    first, spindle = box.shafts[0], box.spindle
    shares = (first.supports[0].bore / first.core) ** 3, 1 - (spindle.bore / spindle.core) ** 4
    expected = [float(margin) * share for margin, share in zip((margins[0], margins[-1]), shares, strict=True)]
    assert max(shares) < 1
    assert list(map(float, results(report)["sact"])) == pytest.approx(expected, rel=1e-3)
    assert words_of(report).count("at the actual section is met") == 2


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_designation_has_a_capital_only_in_the_parts_list(language):
    words = Wording(language)
    adopted = re.findall(re.escape(words.say("note.adopted", part="")[:-1]) + "(.)", words_of(note(language)))
    listed = table_of(note(language), words.say("note.table.standard_parts.caption")).rows
    assert [each.islower() for each in adopted] == [True] * 4
    assert all(row[0][0].isupper() and "1284,1" not in row[0] for row in listed)


def test_the_section_fills_the_pages_width_and_two_diagrams_fit_on_one():
    shapes = dict(zip((each.name for each in note().figures), word_file().inline_shapes, strict=True))
    assert shapes["unfolded"].width.mm == pytest.approx(175, abs=0.5)
    assert shapes["diagrams_I"].height.mm < 100
    for figure in (each for each in note().figures if each.picture.kind in ("unfolded", "diagrams")):
        canvas = draw_for_a_page(figure.picture, "en")
        assert min(label.size for label in canvas.labels) * shapes[figure.name].width.pt / canvas.width >= 7
        assert all(0 <= x <= canvas.width and 0 <= y <= canvas.height for own in canvas.labels for x, y in own.corners)
        assert not any(one.touches(other.corners) for one, other in combinations(canvas.labels, 2))
