"""The smallest valid files, with places to put something in."""

import io
import zipfile
import zlib

_SCHEMAS = "http://schemas.openxmlformats.org"
_SHEET = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
ROSTER = '<row r="1"><c r="A1" t="s"><v>0</v></c></row><row r="2"><c r="A2" t="s"><v>1</v></c></row>'
SHOWN = b"BT /F0 12 Tf 9 9 Td (i = 450/1460 = 0,34) Tj ET\n"


def zipped(parts, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, part in parts.items():
            archive.writestr(zipfile.ZipInfo(name), part, method)
    return file.getvalue()


def run(text):
    return f"<r><t>{text}</t></r>"


def docx(body, method=zipfile.ZIP_DEFLATED, head=""):
    xml = f'{head}<document xmlns="{_SCHEMAS}/wordprocessingml/2006/main"><body>{body}</body></document>'
    return zipped({"word/document.xml": xml}, method)


def xlsx(rows=ROSTER, *, strings="", styles="", sheets=1, names="", head=""):
    """Every sheet is the same part."""
    listed = "".join(f'<sheet name="s{n}" sheetId="{n + 1}" r:id="a"/>' for n in range(sheets))
    return zipped(
        {
            "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
            f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>'
            f'<Override PartName="/xl/sharedStrings.xml" ContentType="{_TYPE}.sharedStrings+xml"/></Types>',
            "xl/workbook.xml": f'<workbook {_SHEET} xmlns:r="{_RELATIONS}"><sheets>{listed}</sheets>{names}</workbook>',
            "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">'
            f'<Relationship Id="a" Type="{_RELATIONS}/worksheet" Target="sheet1.xml"/></Relationships>',
            "xl/sharedStrings.xml": f"<sst {_SHEET}><si><t>Name</t></si><si><t>Ann Lee</t></si>{strings}</sst>",
            "xl/styles.xml": f"{head}<styleSheet {_SHEET}>{styles}</styleSheet>",
            "xl/sheet1.xml": f"<worksheet {_SHEET}><sheetData>{rows}</sheetData></worksheet>",
        }
    )


def stream(data, entries=b""):
    packed = zlib.compress(data)
    return b"<<%s/Filter/FlateDecode/Length %d>>\nstream\n%s\nendstream" % (entries, len(packed), packed)


def pdf(commands=SHOWN, *, pages=1, fonts=1, font=b"", cmap=None, forms=()):
    """The pages share their commands and resources. The forms are /X0, /X1… and the fonts /F0, /F1…"""
    font_names = b"".join(b"/F%d 5 0 R" % n for n in range(fonts))
    form_names = b"".join(b"/X%d %d 0 R" % (n, 7 + n) for n in range(len(forms)))
    kids = b" ".join(b"%d 0 R" % (7 + len(forms) + n) for n in range(pages))
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count %d/Kids[%s]>>" % (pages, kids),
        b"<</Font<<%s>>/XObject<<%s>>>>" % (font_names, form_names),
        stream(commands),
        b"<</Type/Font/BaseFont/Helvetica%s%s>>" % (font or b"/Subtype/Type1", b"/ToUnicode 6 0 R" * bool(cmap)),
        stream(cmap or b""),
        *(stream(each, b"/Subtype/Form/BBox[0 0 9 9]/Resources 3 0 R") for each in forms),
        *[b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]/Resources 3 0 R/Contents 4 0 R>>"] * pages,
    ]
    file, table = bytearray(b"%PDF-1.4\n"), bytearray(b"xref\n0 %d\n0000000000 65535 f \n" % (len(objects) + 1))
    for number, each in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(file)
        file += b"%d 0 obj\n%s\nendobj\n" % (number, each)
    return bytes(file + table + b"trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF" % (number + 1, len(file)))


def ranges(*lines):
    return b"%d beginbfrange\n%s\nendbfrange\n" % (len(lines), b"\n".join(lines))


def understated(archive, size=100):
    """Its last entry declares that size, whatever it holds."""
    at = archive.rindex(b"PK\x01\x02") + 24
    return archive[:at] + size.to_bytes(4, "little") + archive[at + 4 :]
