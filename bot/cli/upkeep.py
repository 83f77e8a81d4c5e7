"""What a server does by the clock."""

import asyncio
import itertools
import logging

from bot.gallery import Gallery
from bot.health import Health
from bot.store.database import timestamp
from bot.store.errors import StoreError
from bot.tutor.messages import TELEGRAM
from bot.tutor.tutor import Tutor
from content.teaching import teaching

log = logging.getLogger(__name__)

_TICK_SECONDS = 5
_TICKS_A_SWEEP = 60 // _TICK_SECONDS
_TICKS_AN_HOUR = 3600 // _TICK_SECONDS


async def keep_up(tutor: Tutor, gallery: Gallery, health: Health) -> None:
    was_listening = False
    for tick in itertools.count():
        try:
            # Only a write shows that the disk is full.
            await asyncio.to_thread(tutor.records.groups.remember, "alive", timestamp())
            health.database = "ok"
            # After an outage, answers that were sent in time may still be at Telegram.
            is_caught_up, was_listening = was_listening and health.telegram == "ok", health.telegram == "ok"
            await asyncio.to_thread(tutor.wake, but_for=() if is_caught_up or health.telegram == "off" else (TELEGRAM,))
            if tick % _TICKS_A_SWEEP == 0:
                await asyncio.to_thread(tutor.records.retention.sweep, tutor.clock())
            if tick % _TICKS_AN_HOUR == 0:
                await asyncio.to_thread(gallery.forget_old)
        except StoreError as error:
            health.database = "failing"
            log.warning("the database cannot be written: %s", error)
        except Exception:
            log.exception("upkeep failed")
        await asyncio.sleep(_TICK_SECONDS)


async def keep_passing_back(tutor: Tutor) -> None:
    """Apart from the rest, which a slow platform must not hold up."""
    while True:
        try:
            for platform in await asyncio.to_thread(tutor.records.lti.platforms):
                from bot.lti.grades import pass_back  # most servers have no platform, and need not load it

                await pass_back(tutor, platform)
        except Exception:
            log.exception("passing marks back failed")
        await asyncio.sleep(teaching().lti.round_seconds)
