"""What the fuzzer has found, and a short run of it."""

import pytest

from bot.documents.reading import read_document
from content.homework import homework
from content.teaching import teaching
from engine.findings import UnreadableError
from tests.fuzz import bombs, files
from tests.fuzz.caps import attempt
from tests.fuzz.targets import Targets, checked, dice_for, imported


def refusal(read, content):
    with pytest.raises(UnreadableError) as raised:
        read(content)
    return raised.value.finding.code


@pytest.fixture(autouse=True)
def quick_readers(monkeypatch):
    """Or each reader's process would import pytest, as the main script."""
    monkeypatch.delattr("__main__.__file__", raising=False)


@pytest.fixture
def lower(monkeypatch):
    """Lower limits let a small bomb stand for a large one."""

    def limits(module, table, **changes):
        changed = table().model_copy(update={"limits": table().limits.model_copy(update=changes)})
        monkeypatch.setattr(f"{module}.{table.__name__}", lambda: changed)

    return limits


def test_the_files_that_bombs_are_made_of_are_sound():
    assert checked(files.pdf()).mistakes
    assert checked(files.docx(f"<p>{files.run('i = 450/1460 = 0,34')}</p>")).mistakes
    assert [each.name for each in imported(files.xlsx())[0].roster] == ["Ann Lee"]


@pytest.mark.parametrize(
    ("name", "share"),
    [
        ("docx empty elements", 0.01),
        ("docx empty runs", 0.01),
        ("docx deep", 0.01),
        ("docx attributes", 0.02),
        ("docx long namespace", 0.2),
        ("docx nested text", 0.01),
        ("pdf forms", 0.1),
        ("pdf calling forms", 0.1),
        ("pdf font maps", 0.1),
        ("pdf font widths", 0.1),
        ("xlsx empty cells", 0.02),
        ("xlsx strings", 0.02),
        ("xlsx number format", 0.2),
    ],
)
def test_reading_stops_at_the_cap_on_time(lower, name, share):
    lower("bot.reader_process", homework, reading_seconds=0.005)
    read, make = bombs.ALL[name]
    assert refusal(read, make(share)) == "file.too_complex"


@pytest.mark.parametrize(
    ("name", "share"),
    [("docx default attributes", 0.1), ("docx false size", 0.02), ("docx bzip2", 0.02), ("pdf long glyphs", 0.02)],
)
def test_reading_stops_at_the_cap_on_memory(lower, name, share):
    lower("bot.reader_process", homework, reading_bytes=5_000_000)
    read, make = bombs.ALL[name]
    assert refusal(read, make(share)) == "file.too_complex"


def test_a_workbook_of_too_many_sheets():
    assert refusal(imported, files.xlsx(sheets=teaching().limits.sheets + 1)) == "file.too_complex"


def test_one_stored_string_in_many_cells():
    rows = "<row>" + '<c t="s"><v>2</v></c>' * 50 + "</row>"
    content = files.xlsx(files.ROSTER + rows, strings=f"<si><t>{'a' * 101_000}</t></si>")
    assert refusal(imported, content) == "file.too_complex"


def test_variants_that_take_too_long_to_prove(lower):
    lower("bot.classes.imports", teaching, import_seconds=-1)
    assert refusal(imported, bombs.TABLES["csv hard tasks"](1)) == "import.too_slow"


def test_a_key_that_names_options_without_end():
    found, faults = imported(b"Question;Right;A;B\nq;" + b"a," * 60_000 + b"a;x;y")
    assert not found.questions
    assert "which option" in faults[0]


def test_a_long_cell_is_no_heading():
    assert refusal(imported, ("студент" * 99 + "\nИванов Иван").encode()) == "import.no_header"


@pytest.mark.parametrize("number", ["9" * 310, "0," + "0" * 320 + "1"], ids=["huge", "tiny"])
def test_a_number_beyond_a_float_leaves_its_line_unread(number):
    found = checked(f"a = 2*2 = 4\nx = {number}/3 = 5".encode())
    assert (found.calculations, found.unread, found.mistakes) == (1, [2], [])


def test_half_a_surrogate_pair_in_a_font_map():
    paper = read_document(files.pdf(cmap=b"1 beginbfchar\n<69> <D800>\nendbfchar"))
    assert paper.lines[0].startswith("\ufffd")


@pytest.mark.parametrize(
    ("target", "inputs"), [("step", 20), ("chat", 1), ("txt", 1), ("docx", 1), ("pdf", 1), ("csv", 2), ("xlsx", 1)]
)
def test_a_short_run_finds_nothing(tutor, target, inputs):
    draw, *_ = Targets(tutor, lessons=("gearbox", "key"), tasks=1).all()[target]
    for number in range(inputs):
        given, action = draw(dice_for(0, target, number))
        assert attempt(action, None)[0] is None, given
