"""Questions on drawn kinematic symbols: name the drawing, or find it among four."""

from dataclasses import replace
from functools import partial
from random import Random
from typing import get_args

from engine.pictures import Symbol, SymbolsPicture
from engine.quiz.question import OPTIONS, Item, Question, one_of
from engine.text import Text, text

# A drawing of one holds the other, so the two never stand in one question.
_HOLDS = {
    "double_block": {"sliding_gear"},
    "triple_block": {"sliding_gear"},
    **{pair: {"fixed_gear"} for pair in ("spur_pair", "bevel_pair", "worm_pair", "rack", "belt")},
}


def _name(symbol: Symbol) -> Text:
    return text(f"symbol.{symbol}.name")


def _question(symbol: Symbol, rng: Random) -> Question:
    others = [
        other
        for other in get_args(Symbol)
        if other != symbol and other not in _HOLDS.get(symbol, ()) and symbol not in _HOLDS.get(other, ())
    ]
    why = text("generated.symbol_why", name=_name(symbol), look=text(f"symbol.{symbol}.look"))
    if rng.random() < 0.5:
        named = one_of(rng, (text("generated.symbol_name"), why), _name(symbol), map(_name, others))
        return replace(named, picture=SymbolsPicture((symbol,)))
    drawn = [symbol, *rng.sample(others, OPTIONS - 1)]
    rng.shuffle(drawn)
    words = text("generated.symbol_find", name=_name(symbol)), why
    found = one_of(rng, words, drawn.index(symbol) + 1, range(1, OPTIONS + 1))
    return replace(found, picture=SymbolsPicture(tuple(drawn)))


ITEMS = [Item(f"symbol_{symbol}", "symbols", "symbols", partial(_question, symbol)) for symbol in get_args(Symbol)]
