"""The message templates of each language, keyed by their dotted TOML path."""

from collections.abc import Iterator, Mapping
from functools import cache

from content.files import ROOT, ContentError, read_toml

LANGUAGES = ("ru", "uk", "en")
DEFAULT_LANGUAGE = "ru"


@cache
def templates(language: str) -> Mapping[str, str]:
    files = sorted((ROOT / "locales" / language).glob("*.toml"))
    return {key: template for path in files for key, template in _flatten(read_toml(path), "")}


def language_for(tag: str | None) -> str:
    """The language for a client's tag such as `uk-UA`."""
    language = (tag or "")[:2].lower()
    return language if language in LANGUAGES else DEFAULT_LANGUAGE


def _flatten(table: Mapping[str, object], prefix: str) -> Iterator[tuple[str, str]]:
    for name, entry in table.items():
        if isinstance(entry, dict):
            yield from _flatten(entry, f"{prefix}{name}.")
        elif isinstance(entry, str):
            yield prefix + name, entry.strip()
        else:
            raise ContentError(f"locales: {prefix}{name} must be text")
