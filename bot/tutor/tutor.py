"""The one entry point of every front end."""

import logging
import threading
from weakref import WeakValueDictionary

from bot.store.database import Storage, StoreError
from bot.store.mailbox import Mailbox
from bot.store.records import Records, TurnRecord
from bot.tutor.messages import Event, Reply, Response
from bot.tutor.routing import route
from bot.tutor.turn import Turn
from content.catalog import language_for
from content.tables import limits
from engine.lessons.registry import all_lessons
from engine.text import text
from engine.wording import Wording

log = logging.getLogger(__name__)


class Tutor:
    def __init__(self, storage: Storage) -> None:
        self.records, self.mailbox, self.lessons = Records(storage), Mailbox(storage), all_lessons()
        self._locks: WeakValueDictionary[str, threading.Lock] = WeakValueDictionary()
        self._guard = threading.Lock()

    def language_of(self, account: str, client_language: str | None) -> str:
        return self.records.chosen_language(account) or language_for(client_language)

    def respond(
        self,
        account: str,
        event: Event,
        *,
        client_language: str | None = None,
        receipt: str | None = None,
        queue_replies: bool = False,
    ) -> Response:
        """Blocks until the turn is committed. A receipt that was handled before gives an empty response.

        Raises `StoreError` when nothing could be kept; the same event may then be sent again.
        """
        with self._guard:
            lock = self._locks.setdefault(account, threading.Lock())
        with lock:
            if receipt and self.mailbox.is_handled(receipt):
                return Response()
            response, record = self._take_turn(account, _storable(event), client_language)
            self.records.commit(record, receipt=receipt, queue_replies=queue_replies)
            return response

    def _take_turn(self, account: str, event: Event, client_language: str | None) -> tuple[Response, TurnRecord]:
        student = self.records.student(account)
        language = student.language or language_for(client_language)
        try:
            turn = Turn(self.records, self.lessons, student, language)
            route(turn, event)
            return turn.finish(event)
        except StoreError:
            raise
        except Exception:
            # The message is kept and the work untouched, so that a fault of ours costs the student nothing.
            log.exception("turn failed for student %d", student.id)
            apology = Reply(markup=Wording(language).markup(text("event.failure")), language=language)
            return Response(replies=[apology]), TurnRecord(
                student, event.model_dump_json(), [apology.model_dump_json()]
            )


def _storable(event: Event) -> Event:
    """Cut to one character over the limit, so that it is still refused as too long, and free of lone surrogates."""
    typed = event.text[: limits().typed.message_chars + 1].encode(errors="replace").decode()
    return event.model_copy(update={"text": typed})
