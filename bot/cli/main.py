"""Reading the command line. Each command's module is imported only when it runs."""

import argparse
import io
import os
import re
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from bot.cli.console import IMPOSSIBLE, UNREADABLE, CommandError
from bot.cli.printing import refuse
from content.catalog import DEFAULT_LANGUAGE, LANGUAGES
from content.files import ContentError
from engine.findings import UnreadableError
from engine.wording import Wording

_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Worker processes start as `python -c`, which would import a stray bot.py from the working directory.
    os.environ["PYTHONSAFEPATH"] = "1"
    language = argparse.ArgumentParser(prog="gearbox-tutor", add_help=False)
    language.add_argument("--lang", choices=LANGUAGES)
    chosen, rest = language.parse_known_args(argv)
    words = Wording(chosen.lang or DEFAULT_LANGUAGE)
    try:
        arguments = _parser(words).parse_args(_negatives_as_values(rest))
        arguments.lang = chosen.lang
        return int(import_module(f"bot.cli.{arguments.command}").run(arguments, words))
    except UnreadableError as error:
        return refuse([error.finding], words, as_json=getattr(arguments, "json", False))
    except CommandError as error:
        print(words.plain(error.line), file=sys.stderr)
        return error.status
    except ContentError as error:
        print(error, file=sys.stderr)
        return UNREADABLE
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        return IMPOSSIBLE


def _negatives_as_values(arguments: list[str]) -> list[str]:
    """argparse takes `-5/12` for an option, but not with a space before it."""
    if arguments[:1] and arguments[0] in ("design", "gears", "index", "decode"):
        return [f" {each}" if re.match(r"-[\d.,(]", each) else each for each in arguments]
    return arguments


def _parser(words: Wording) -> argparse.ArgumentParser:
    def about(name: str) -> str:
        return words.say(f"cli.about.{name}")

    parser = argparse.ArgumentParser(prog="gearbox-tutor", description=about("program"))
    commands = parser.add_subparsers(dest="command", required=True)

    def command(name: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=about(name), description=about(name))

    _, chat, design, gears, index, decode, check = map(
        command, ("serve", "chat", "design", "gears", "index", "decode", "check")
    )
    invite, export, _, backup, restore, doctor, misses = map(
        command, ("invite", "export", "demo", "backup", "restore", "doctor", "misses")
    )
    lti = command("lti")
    lti.add_argument("issuer", nargs="?", metavar="PLATFORM", help=about("issuer"))
    for flag in ("client-id", "deployment", "auth-url", "token-url", "keys-url"):
        lti.add_argument(f"--{flag}", metavar="URL" if "url" in flag else "ID", help=about(flag.replace("-", "_")))
    lti.add_argument("--remove", action="store_true", help=about("remove"))
    chat.add_argument("--user", default="local", metavar="NAME", help=about("user"))
    chat.add_argument("--jsonl", action="store_true", help=about("jsonl"))
    design.add_argument("givens", nargs="+", help=about("givens"))
    design.add_argument("--prefer", choices=("light", "compact", "accurate"), default="light", help=about("prefer"))
    gears.add_argument("task", nargs="+", help=about("gears_task"))
    gears.add_argument("--pairs", metavar="1|2|3", help=about("pairs"))
    gears.add_argument("--sum", metavar="N", help=about("sum"))
    index.add_argument("task", nargs="+", help=about("index_task"))
    index.add_argument("--ratio", metavar="N", help=about("ratio"))
    index.add_argument("--circles", metavar="LIST", help=about("circles"))
    decode.add_argument("model", nargs="+", help=about("model"))
    invite.add_argument("--hours", type=int, choices=range(1, 721), metavar="1…720", help=about("hours"))
    export.add_argument("file", type=Path, metavar="FILE.csv|.xlsx", help=about("export_file"))
    invite.add_argument("--recover", metavar="GROUP", help=about("recover"))
    export.add_argument("--moodle", action="store_true", help=about("moodle"))
    export.add_argument("--group", metavar="NAME", help=about("group"))
    check.add_argument("file", type=Path, help=about("check_file"))
    backup.add_argument("folder", type=Path, nargs="?", metavar="DIR", help=about("backup_folder"))
    backup.add_argument("--keep", type=int, metavar="N", help=about("keep"))
    restore.add_argument("file", type=Path, help=about("restore_file"))
    misses.add_argument("--most", type=int, metavar="N", help=about("most"))
    misses.add_argument("--days", type=int, metavar="N", help=about("days"))
    for each in (gears, index):
        each.add_argument("--set", metavar="LIST", help=about("set"))
    for each in (design, gears, index):
        each.add_argument("--out", type=Path, metavar="DIR", help=about("out"))
    for each in (design, gears, index, decode, invite, export, check, backup, doctor, misses, lti):
        each.add_argument("--json", action="store_true", help=about("json"))
    for each in (parser, *commands.choices.values()):
        each.add_argument("--lang", choices=LANGUAGES, help=about("lang"))
    return parser
