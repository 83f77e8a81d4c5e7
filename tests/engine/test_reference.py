import pytest

from content.catalog import LANGUAGES, templates
from content.quiz import cards, quiz_settings
from engine.reference import card_text, search
from engine.wording import Wording


@pytest.mark.parametrize(
    ("query", "card"),
    [
        ("диапозон", "range"),
        ("знаминатель ряда", "phi"),
        ("φ", "phi"),
        ("Rn", "range"),
        ("что такое перебор?", "speed_mechanisms"),
        ("подшибник", "bearings"),
        ("Z", "structure"),
        ("ряд", "series"),
        ("как найти модуль", "module"),
        ("формула крутящего момента", "torque"),
        ("What’s a module?", "module"),
        ("смаска", "lubrication"),
        ("зубья", "teeth"),
        ("как найти диаметр вала", "shaft_diameter"),
        ("ділильна головка", "dividing_head"),
        ("beering life", "bearing_life"),
    ],
)
def test_a_card_is_found_through_typos(query, card):
    assert search(query, "ru")[0] == card


@pytest.mark.parametrize("query", ["абракадабра", "пицца", "погода сегодня", "?!"])
def test_nothing_is_found_for_nonsense(query):
    assert search(query, "ru") == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_card_is_short_and_found_by_its_title_with_two_letters_swapped(language):
    for name, card in cards().items():
        title = templates(language)[f"card.{name}.title"]
        assert search(title, language)[0] == name
        longest = max(title.split(), key=len)
        typo = title.replace(longest, longest[:2] + longest[3:4] + longest[2:3] + longest[4:])
        assert name in search(typo, language)[:3], typo
        assert len(Wording(language).plain(card_text(name))) < 1200
        assert set(card.see) <= set(cards())
        assert card.topic in quiz_settings().topics


def test_tables_come_from_the_data():
    assert "d 20: 204 — 12,7; 304 — 15,9" in Wording("ru").plain(card_text("bearings"))
    assert "22–30: 8×7, t₁ = 4" in Wording("en").plain(card_text("keys"))
