"""The first look at a file that someone has sent: its size, whether it is an archive, and its encoding."""

import io
import zipfile
from contextlib import suppress
from typing import BinaryIO

from content.files import decode
from content.limits import limits
from engine.findings import UnreadableError

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_MOST_DAMAGED = 0.2
_CODE_PAGES = ("cp1251", "koi8_u", "cp866")
_COMMON_LETTERS = set("оеаинтсрвлкі")
_MEGABYTE = 10**6


def too_large() -> UnreadableError:
    return UnreadableError("file.too_large", megabytes=limits().typed.file_bytes / _MEGABYTE)


def read_upload(file: BinaryIO) -> bytes:
    """One byte over the limit is enough for it to be refused as too large."""
    return file.read(limits().typed.file_bytes + 1)


def is_archive(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def is_old_office(content: bytes) -> bool:
    return content.startswith(_OLD_OFFICE)


def checked_archive(content: bytes) -> bytes:
    """By the declared sizes. zipfile unpacks an entry before it notices a false one, so read it with `read_apart`."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            unpacked = sum(entry.file_size for entry in archive.infolist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OSError) as error:
        raise UnreadableError("file.broken") from error
    if unpacked > limits().typed.unpacked_bytes:
        raise UnreadableError("file.unpacks_too_large", megabytes=limits().typed.unpacked_bytes / _MEGABYTE)
    return content


def decoded_text(content: bytes) -> str:
    if is_old_office(content):
        raise UnreadableError("file.old_office")
    text = _decoded(content)
    if "\0" in text:
        raise UnreadableError("file.not_text")
    return text


def _decoded(content: bytes) -> str:
    # With no byte-order mark, UTF-16 shows by its high bytes: 0 for Latin, 4 for Cyrillic.
    for encoding, high in (("utf-16-le", content[1:200:2]), ("utf-16-be", content[0:200:2])):
        if high and sum(byte in (0, 4) for byte in high) > 0.7 * len(high):
            with suppress(UnicodeDecodeError):
                return content.decode(encoding).removeprefix("\ufeff")
    with suppress(UnicodeDecodeError):
        return decode(content)
    # In a code page most letters are invalid UTF-8; a few stray bytes leave the others whole.
    damaged = content.decode("utf-8-sig", errors="replace")
    if damaged.count("\ufffd") < _MOST_DAMAGED * sum(not letter.isascii() for letter in damaged):
        return damaged
    # A wrong code page turns the commonest letters into rare ones. Windows-1251 is the likeliest, and wins a near tie.
    readings = [content.decode(page, errors="replace") for page in _CODE_PAGES]
    counts = [sum(letter in _COMMON_LETTERS for letter in text[:20_000].lower()) for text in readings]
    return readings[0 if counts[0] >= 0.85 * max(counts) else counts.index(max(counts))]
