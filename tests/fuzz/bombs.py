"""Small files that ask for much work. Each takes its size as a share of what the limits on bytes allow."""

import io
import zipfile

from tests.fuzz.files import ROSTER, SHOWN, docx, pdf, ranges, run, understated, xlsx, zipped
from tests.fuzz.targets import checked, imported

_WIDE = ranges(b"<0000> <FFFF> <0000>")
_LONG_CELL = '<c t="s"><v>2</v></c>'


def _many(piece, share, size=39_000_000):
    return piece * int(share * size / len(piece))


def _liar(share, method):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive, archive.open("word/document.xml", "w") as part:
        for _ in range(int(400 * share)):
            part.write(bytes(10**6))
    return understated(file.getvalue())


def _cid(widths):
    return b"/Subtype/Type0/Encoding/Identity-H/DescendantFonts[<</Subtype/CIDFontType2/W[%s]>>]" % widths


def _tasks(share):
    return "Task\n" + "".join(f"Z=24 φ=1.12 nmin=100 nэл={1400 + n}\n" for n in range(int(300 * share)))


DOCUMENTS = {
    "docx empty elements": lambda s: docx(_many("<p/>", s)),
    "docx empty runs": lambda s: docx(f"<p>{_many('<a/>', s)}</p>"),
    "docx deep": lambda s: docx("<a>" * int(5e6 * s) + "</a>" * int(5e6 * s)),
    "docx attributes": lambda s: docx("<p " + " ".join(f'a{n}=""' for n in range(int(1.5e6 * s))) + "/>"),
    "docx default attributes": lambda s: docx(
        "<p/>" * int(1e5 * s), head=f'<!DOCTYPE document [<!ATTLIST p a CDATA "{"x" * 10**5}">]>'
    ),
    "docx long namespace": lambda s: docx(f'<p xmlns="{"x" * 10**6}">{_many("<a/>", s, 400_000)}</p>'),
    "docx fractions": lambda s: docx(f"<p>{run(_many('1', s, 2e7) + ' ')}{_many('<f/>', s, 400_000)}</p>"),
    "docx nested text": lambda s: docx(f"<p>{'<a>' * 55}{run(_many('^(', s))}{'</a>' * 55}</p>"),
    "docx false size": lambda s: _liar(s, zipfile.ZIP_DEFLATED),
    "docx bzip2": lambda s: _liar(s, zipfile.ZIP_BZIP2),
    "docx entries": lambda s: zipped({f"{n}": "" for n in range(int(50_000 * s))}),
    "pdf commands": lambda s: pdf(_many(b"(a)' ", s, 3_900_000)),
    "pdf long stream": lambda s: pdf(_many(b"q Q ", s, 74e6)),
    "pdf forms": lambda s: pdf(b"/X0 Do " * 99, pages=int(100 * s), forms=[_many(b"1 1 Td ", s, 2e6)]),
    "pdf calling forms": lambda s: pdf(
        b"/X0 Do", pages=int(100 * s), forms=[SHOWN + b"/X%d Do " % (n + 1) * 9 for n in range(20)]
    ),
    "pdf font maps": lambda s: pdf(pages=int(100 * s), fonts=int(500 * s), cmap=_WIDE),
    "pdf font widths": lambda s: pdf(pages=int(100 * s), fonts=int(500 * s), font=_cid(b"0 65000 500")),
    "pdf fonts": lambda s: pdf(pages=int(100 * s), fonts=int(90_000 * s)),
    "pdf long glyphs": lambda s: pdf(
        b"BT /F0 9 Tf (%s) Tj ET" % _many(b"a", s, 3e6), cmap=b"1 beginbfchar\n<61> <%s>\nendbfchar" % (b"0416" * 250)
    ),
    "text blank lines": lambda s: _many(b"\n", s, 4_900_000),
    "text equals": lambda s: _many(b"1=" * 700 + b"1\n", s, 299_000),
    "text words": lambda s: _many(b"word " * 42 + b"=" + b"1 a " * 90 + b"\n", s, 299_000),
    "text powers": lambda s: b"".join(
        b"x=%d2*1,122*1,263*1,414%s=7\n" % (n, b"*12" * 20) for n in range(int(2900 * s))
    ),
    "text tasks": lambda s: _many("Z=24 φ=1,12 nmin=100 nэл=1440\n", s, 299_000).encode(),
}
TABLES = {
    "xlsx empty cells": lambda s: xlsx(ROSTER + f"<row>{_many('<c/>', s)}</row>"),
    "xlsx repeated rows": lambda s: xlsx(ROSTER + _many('<row r="1"/>', s)),
    "xlsx strings": lambda s: xlsx(strings=_many("<si/>", s)),
    "xlsx styles": lambda s: xlsx(styles=f"<cellXfs>{_many('<xf/>', s)}</cellXfs>"),
    "xlsx sheets": lambda s: xlsx(ROSTER + '<row r="20000"/>', sheets=int(20_000 * s)),
    "xlsx shared sheet": lambda s: xlsx(ROSTER + f"<row>{_many('<c/>', s, 400_000)}</row>", sheets=20),
    "xlsx long string": lambda s: xlsx(
        ROSTER + f"<row>{_LONG_CELL * 50}</row>" * 400, strings=f"<si><t>{_many('a ', s, 1e6)}</t></si>"
    ),
    "xlsx number format": lambda s: xlsx(
        styles=f'<numFmts><numFmt numFmtId="200" formatCode="{_many("[", s, 1e6)}"/></numFmts>'
        '<cellXfs><xf numFmtId="200"/></cellXfs>'
    ),
    "xlsx print area": lambda s: xlsx(
        names='<definedNames><definedName name="_xlnm.Print_Area" localSheetId="0">'
        f"{_many('a', s, 1e6)}</definedName></definedNames>"
    ),
    "csv wide": lambda s: _many(b";", s, 4_900_000),
    "csv headings": lambda s: (_many("студент", s, 16_000) + "!;").encode() * 150,
    "csv long cells": lambda s: b"Question;Right;A;B\n" + (b"q;" + _many(b"a,", s, 120_000) + b";x;y\n") * 40,
    "csv names": lambda s: ("Name\n" + "".join(f"A{n} {'b ' * 45}\n" for n in range(int(500 * s)))).encode(),
    "csv hard tasks": lambda s: _tasks(s).encode(),
}
ALL = {
    **{name: (checked, make) for name, make in DOCUMENTS.items()},
    **{name: (imported, make) for name, make in TABLES.items()},
}
