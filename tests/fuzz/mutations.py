"""Ways to spoil a valid text, XML part or archive."""

import io
import re
import zipfile

from tests.fuzz.files import zipped

_ODD_NUMBERS = (
    "0 00 -0 -1 1 2 3 0,5 1,0001 0,999999 0,000001 1e-9 1e9 1e20 1e-20 1e308 1e999 36 64 90 99 100 180 360 "
    "999 1000 50000 999999 999999999 1/0 0/1 1/3 0^0 0^-1 9^9^9 2^100 (-8)^0,5 √-1 lg0 tg90 nan inf "
    "² ½ ① ٣ ۱۲ ३ １２ 𝟗 ፩ ⑽ 〇 Ⅷ ₁₂ ⁻¹ 1e٩ 1_0 1. ,5 1,2,3 90°60′ "
)
NUMBERS = [
    *_ODD_NUMBERS.split(),
    *("9" * digits for digits in (20, 190, 310, 1400, 4000)),
    "0," + "0" * 330 + "1",
    "",
]
SIGNS = [
    *"()[]{}=+-*/:;,.^_|<>%°'\"√∛φπ×·≈→…±&#\\ \n\t\0\u200b\u202e\u0301\ufdfa\ufb03½²₁İß㎜⒛1 0aяnzxZ",
    *("lg", "sin", "max(", "1 ", "1,", "1/", "1-", "a ", "a=", "=1", "1=", "n1=", "(1)", " 000", " и ", "мм", "1*"),
]
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_TAG = re.compile(r"<[^<>]*>")
_VALUE = re.compile(r'(?<==")[^"]*|(?<=>)[^<>]+')


def spoiled(typed, others, dice, longest=4096):
    for _ in range(dice.choice((1, 1, 1, 2, 3))):
        typed = _once(typed, others, dice, longest)[:longest]
    return typed


def _once(typed, others, dice, longest):
    start = dice.randint(0, len(typed))
    end, kind = min(len(typed), start + dice.randint(1, 12)), dice.randrange(12)
    if kind < 4:
        return _swapped(_NUMBER, typed, dice, lambda _: dice.choice(NUMBERS))
    if kind == 4:
        number, share = dice.choice(NUMBERS), dice.choice((0.4, 1))
        return _NUMBER.sub(lambda found: number if dice.random() < share else found[0], typed)
    if kind == 5:
        return typed[:start] + dice.choice(["", *SIGNS]) + typed[dice.choice((start, end)) :]
    if kind == 6:
        return typed[:start] + dice.choice(("", " ", "; ", "\n")) + dice.choice(others)
    if kind == 7:
        left, right = dice.choice(("()", "[]", "||", ("-", ""), ("√", ""), ("1^", ""), ("2(1)(1+", ")"), ("", "+1")))
        depth = dice.choice((5, 60, 95, 190, 390, 1000))
        return _swapped(_NUMBER, typed, dice, lambda number: left * depth + number + right * depth)
    # A long run of one piece is what makes a regular expression backtrack.
    piece = typed[start:end] if kind == 8 else "".join(dice.choices(SIGNS, k=dice.randint(1, 2)))
    room = dice.choice((40, 180, longest - len(typed), longest - len(typed)))
    start = dice.choice((0, start, start, len(typed)))
    return typed[:start] + piece * (room // max(1, len(piece))) + typed[start:]


def _swapped(pattern, text, dice, change):
    found = dice.choice(list(pattern.finditer(text)) or [None])
    return text[: found.start()] + change(found[0]) + text[found.end() :] if found else text


def spoiled_xml(xml, dice):
    kind = dice.randrange(5)
    if kind < 3:
        return _swapped(_VALUE, xml, dice, lambda value: spoiled(value, NUMBERS, dice).replace("<", "&lt;"))
    if kind == 3:
        return _swapped(_TAG, xml, dice, lambda tag: tag * dice.choice((0, 2, 3000)))
    whole = re.compile(rf"<({dice.choice(re.findall(r'<([a-zA-Z:]+)', xml) or ['a'])})\b[^<>]*>.*?</\1>")
    return _swapped(whole, xml, dice, lambda element: element * dice.choice((0, 2, 300)))


def spoiled_bytes(content, dice):
    changed = bytearray(content)
    for _ in range(dice.randint(1, 6)):
        # An archive and a PDF keep their tables at the end.
        start = dice.randint(dice.choice((0, max(0, len(changed) - 300))), len(changed))
        changed[start : start + dice.choice((1, 1, 1, 4))] = dice.choice((dice.randbytes(1), b"\xff" * 4, b"\0"))
    return bytes(changed)


def spoiled_archive(content, dice):
    if dice.random() < 0.2:
        return spoiled_bytes(content, dice)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    main = [name for name in parts if re.search("document|sheet1|Strings", name)]
    for _ in range(dice.randint(1, 3)):
        name = dice.choice(dice.choice((main, list(parts))))
        parts[name] = spoiled_xml(parts[name], dice)
    return zipped(parts)
