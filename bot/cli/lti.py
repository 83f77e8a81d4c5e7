"""`lti`: the addresses to give a learning system, and registering that system here."""

from argparse import Namespace
from urllib.parse import urlsplit

from bot.classes.links import LOOPBACK, id_for
from bot.cli.console import DONE
from bot.cli.environment import load_settings, open_tutor
from bot.cli.printing import print_json, refuse
from bot.store.lti import Platform
from engine.findings import UnreadableError, wrong
from engine.text import Quote, quote
from engine.wording import Wording

_LONGEST = 500


def run(arguments: Namespace, words: Wording) -> int:
    settings = load_settings()
    with open_tutor(settings) as tutor:
        lti, site = tutor.records.lti, settings.site or f"http://127.0.0.1:{settings.port}"
        if arguments.remove:
            named = [each for each in lti.platforms() if each.issuer == (arguments.issuer or "").rstrip("/")]
            named = [each for each in named if arguments.client_id in (None, each.client_id)]
            if not named:
                return refuse([wrong("lms.not_registered")], words, as_json=arguments.json)
            for platform in named:
                lti.unregister(platform)
        elif arguments.issuer:
            lti.register(_platform(arguments))
        platforms = lti.platforms()
    addresses = {name: f"{site}/lti/{name}" for name in ("launch", "login", "keys")}
    if arguments.json:
        listed = [{name: value for name, value in vars(each).items() if name != "id"} for each in platforms]
        print_json({"status": "ok", **addresses, "platforms": listed})
        return DONE
    print(words.say("lms.cli.addresses", **{name: Quote(address) for name, address in addresses.items()}))
    for each in platforms:
        print(
            words.say(
                "lms.cli.platform",
                issuer=Quote(each.issuer),
                client=Quote(each.client_id),
                deployment=Quote(each.deployment),
            )
        )
    if not site.startswith("https:"):
        print(words.say("lms.cli.needs_https"))
    return DONE


def _platform(arguments: Namespace) -> Platform:
    """An address that is left out is Moodle's."""
    issuer = arguments.issuer.rstrip("/")
    names = [arguments.client_id or "", arguments.deployment or ""]
    if not all(0 < len(each) <= _LONGEST and each.isprintable() for each in names):
        raise UnreadableError("lms.needs_ids")
    given = {"auth": arguments.auth_url, "token": arguments.token_url, "certs": arguments.keys_url}
    addresses = [address or f"{issuer}/mod/lti/{name}.php" for name, address in given.items()]
    for address in (issuer, *addresses):
        if not _is_safe(address):
            raise UnreadableError("lms.not_https", typed=quote(address), limit=_LONGEST)
    return Platform(id_for(issuer, names[0]), issuer, *names, *addresses)


def _is_safe(address: str) -> bool:
    try:
        parts = urlsplit(address)
    except ValueError:
        return False
    is_local = parts.scheme == "http" and parts.hostname in LOOPBACK
    return (
        len(address) <= _LONGEST
        and address.isascii()
        and bool(parts.hostname)
        and (parts.scheme == "https" or is_local)
    )
