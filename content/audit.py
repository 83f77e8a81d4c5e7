"""Reading every content file at once, so that a bad edit is found before a student meets it."""

import inspect
import pkgutil
from importlib import import_module
from string import Formatter

from content.catalog import DEFAULT_LANGUAGE, LANGUAGES, templates
from content.files import ROOT, ContentError


def audit() -> None:
    """Raises `ContentError` at the first fault."""
    for module in pkgutil.iter_modules([str(ROOT)]):
        for loader in vars(import_module(f"content.{module.name}")).values():
            # Every table has a cached loader that takes no argument.
            if hasattr(loader, "cache_info") and not inspect.signature(loader).parameters:
                loader()
    for language in LANGUAGES:
        for key in sorted(templates(language).keys() | templates(DEFAULT_LANGUAGE).keys()):
            if _fields(language, key) != _fields(DEFAULT_LANGUAGE, key):
                raise ContentError(f"locales/{language}: {key} names other values than in {DEFAULT_LANGUAGE}")


def _fields(language: str, key: str) -> set[str]:
    try:
        return {name for _, name, _, _ in Formatter().parse(templates(language)[key]) if name}
    except KeyError as error:
        raise ContentError(f"locales/{language}: {key} is missing") from error
    except ValueError as error:
        raise ContentError(f"locales/{language}: {key}: {error}") from error
