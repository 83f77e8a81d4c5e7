"""`demo`: the dashboard of a synthetic class, on a database that is thrown away afterwards."""

import sys
import webbrowser
from argparse import Namespace
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.classes.links import dashboard_link
from bot.cli.console import DONE
from bot.cli.environment import load_settings, open_tutor
from bot.cli.serve import serve
from bot.tutor.simulation import simulate_class
from engine.text import Quote, Text, text
from engine.wording import Wording


def run(arguments: Namespace, words: Wording) -> int:
    own = load_settings()
    with TemporaryDirectory(prefix="gearbox-demo-") as folder:
        # A free port unless one is set, since the real server may be running.
        port = own.port if "port" in own.model_fields_set else 0
        settings = own.model_copy(
            update={"data_dir": Path(folder), "telegram_token": None, "public_url": None, "port": port}
        )
        with open_tutor(settings) as tutor:
            print(words.plain(text("cli.demo_building")), file=sys.stderr, flush=True)
            key = simulate_class(tutor, words)

            def opened() -> list[Text]:
                link = dashboard_link(tutor.records.groups, key, 1, tutor.clock()) or ""
                if sys.stdout.isatty():
                    webbrowser.open(link)
                return [text("cli.demo_ready", address=Quote(link))]

            serve(settings, tutor, words, opened)
    return DONE
