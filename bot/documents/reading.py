"""A file of homework as lines of text. Its content tells its format; its name is not trusted."""

import io
import logging

from bot.reader_process import read_apart
from bot.uploads import checked_archive, decoded_text, is_archive, too_large
from content.homework import homework
from content.limits import limits
from engine.findings import UnreadableError
from engine.homework.review import Paper

_IMAGES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*", b"RIFF", b"AT&TFORM")
# Word's Symbol font puts its signs at these private code points.
_SYMBOL_FONT = {
    0xF000 + ord(key): sign
    for key, sign in zip("jfhpstydabSD\xd7\xb4\xbb-+=()\xa3\xb3\xb8\xd6", "φφηπστψδαβΣΔ·×≈−+=()≤≥÷√", strict=True)
}
_FEWEST_CHARS_ON_A_PAGE = 10


def is_a_document(content: bytes) -> bool:
    """As against a table."""
    return is_pdf(content) or is_a_word_file(content)


def is_a_word_file(content: bytes) -> bool:
    return is_archive(content) and b"word/document" in content


def read_document(content: bytes) -> Paper:
    if len(content) > limits().typed.file_bytes:
        raise too_large()
    if content.startswith(_IMAGES) or content[4:8] == b"ftyp":
        raise UnreadableError("check.scan")
    if is_pdf(content):
        return read_apart(_pdf, content)
    if is_archive(content):
        return read_apart(_word, checked_archive(content))
    if content.startswith(b"{\\rtf"):
        raise UnreadableError("check.other_format")
    return pasted(decoded_text(content))


def pasted(text: str) -> Paper:
    return Paper(text.translate(_SYMBOL_FONT).replace("\r\n", "\n").replace("\r", "\n").split("\n"))


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024]


def _word(content: bytes) -> Paper:
    from bot.documents.word_reading import read_word  # lxml is slow to import

    lines, unread = read_word(content)
    if not any(line.strip() for line in lines):
        raise UnreadableError("check.scan")
    return Paper([line.translate(_SYMBOL_FONT) for line in lines], keeps_layout=True, unread_objects=unread)


def _pdf(content: bytes) -> Paper:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # its warnings quote the file
    most, texts = homework().limits, []
    try:
        reader = PdfReader(io.BytesIO(content))
        if reader.is_encrypted and not reader.decrypt(""):
            raise UnreadableError("check.locked")
        if len(reader.pages) > most.pages:
            raise UnreadableError("check.too_many_pages", limit=most.pages)
        drawn = 0
        for page in reader.pages:
            # Reading a page's text takes time in proportion to its unpacked commands.
            drawn += len(stream.get_data()) if (stream := page.get_contents()) else 0
            if drawn > most.pdf_command_bytes:
                raise UnreadableError("file.unpacks_too_large", megabytes=most.pdf_command_bytes / 10**6)
        texts = [page.extract_text() for page in reader.pages]
    except UnreadableError:
        raise
    except Exception as error:  # a broken PDF fails in many ways, none of them documented
        raise UnreadableError("file.broken") from error
    blank = sum(len(text.strip()) < _FEWEST_CHARS_ON_A_PAGE for text in texts)
    if blank == len(texts):
        raise UnreadableError("check.scan")
    # A font's map may give half of a surrogate pair, which cannot be stored or sent.
    whole = "\n".join(texts).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return Paper(pasted(whole).lines, unread_objects=blank)
