"""The `joints` step: the overlap or gap between each range and the next."""

from collections.abc import Collection, Mapping, Sequence

from propcache.api import cached_property
from pydantic import TypeAdapter

from engine.findings import Finding, UnreadableError, wrong
from engine.kinematics.stepless import Joint
from engine.lessons.kit.numbers import matches
from engine.lessons.list_step import ListStep
from engine.lessons.step import Check, Solution
from engine.lessons.stepless.project import SteplessStep, show_span
from engine.lessons.work import Answer
from engine.notation.lists import Entry
from engine.notation.spans import TypedJoint, read_joints
from engine.pictures import IntervalsPicture
from engine.text import Text, Value, decimal, text

_SIGNS = {"overlap": "+", "gap": "−"}


def describe_joint(place: int, joint: Joint) -> Text:
    values: dict[str, Value] = {"span": show_span(joint.span), "width": decimal(joint.width, 3)}
    return text(f"stepless.summary.{joint.kind}", slower=place + 1, faster=place + 2, **values)


def _shown(item: TypedJoint) -> str:
    return _SIGNS.get(item.kind or "", "") + "…".join(decimal(value, 6) for value in item.values)


class JointsStep(SteplessStep[list[Entry[TypedJoint]]], ListStep[TypedJoint]):
    kind = "joints"
    item_type = TypeAdapter(TypedJoint)
    needs = ("intervals",)
    # Signs stand for the words in the usual form, and echoing that would only puzzle.
    states_reading = True

    @cached_property
    def _spans(self) -> list[list[float]]:
        """The intervals as the student rounded them."""
        return list(self.work.value("intervals")["intervals"])

    @cached_property
    def _joints(self) -> list[tuple[Joint, Joint]]:
        """Each joint by the student's own numbers and by the true speeds: either may be used."""
        return list(zip(self.project.own_joints, self.project.box.joints, strict=True))

    def facts(self) -> Mapping[str, Value]:
        first = self._joints[0][0]
        spans = "; ".join(show_span((low, high), 6) for low, high in self._spans)
        return {"intervals": spans, "end": first.end, "start": first.start}

    def read(self, typed: str) -> list[Entry[TypedJoint]]:
        return read_joints(typed)

    def write(self, answer: list[Entry[TypedJoint]]) -> str:
        return "; ".join(_shown(entry.value) for entry in answer)

    def lengths(self) -> Collection[int]:
        return {len(self._joints)}

    def item_name(self, place: int) -> Value:
        return self.say("item", slower=place + 1, faster=place + 2)

    def miscounted(self, items: list[TypedJoint]) -> Finding:
        return wrong("stepless.joints.count", sent=len(items), needed=len(self._joints))

    def _has_size(self, item: TypedJoint, joint: Joint) -> bool:
        """Its bounds, or its size in rpm, in per cent of either bound, or as their ratio."""
        low, high = joint.span
        if len(item.values) == 2:
            ends = zip(sorted(item.values), joint.span, strict=True)
            return all(matches(typed, [true], self.method) for typed, true in ends)
        (size,) = item.values
        # A difference of two speeds is no more exact than they are.
        if abs(size - joint.width) <= high * self.method.tolerance.number_pct / 100:
            return True
        shares = [100 * joint.width / bound for bound in joint.span]
        if any(size == round(share) for share in (joint.width, *shares)):
            return True
        return matches(size, [joint.width, *shares, high / low, low / high], self.method)

    def _is_right(self, item: TypedJoint, place: int) -> bool:
        """A bare number is the formula's own result, which is positive for an overlap."""
        return any(
            self._has_size(item, joint) and (item.values == (0,) or joint.kind in (item.kind or "overlap", "meet"))
            for joint in self._joints[place]
        )

    def arrange(self, items: list[TypedJoint]) -> list[TypedJoint]:
        """The ranges may have been numbered from the fastest."""
        return max((items, items[::-1]), key=lambda order: sum(map(self._is_right, order, range(len(order)))))

    def place_of(self, item: TypedJoint, among: Sequence[TypedJoint]) -> int | None:
        return next((place for place in range(len(self._joints)) if self._is_right(item, place)), None)

    def judge(self, items: list[TypedJoint]) -> Check:
        if faults := [self._fault(item, place) for place, item in enumerate(items) if not self._is_right(item, place)]:
            return Check(faults)
        answer = Answer(value=[self.dump(item) for item in items], text="; ".join(map(_shown, items)))
        return Check((), answer, opening=[self.say("accepted")], pictures=[IntervalsPicture(self.project.box)])

    def _fault(self, item: TypedJoint, place: int) -> Finding:
        names: dict[str, Value] = {"slower": place + 1, "faster": place + 2}
        own, true = self._joints[place]
        if self._has_size(item, own) or self._has_size(item, true):
            if item.kind is None:
                raise UnreadableError("stepless.read.joint_kind", **names)
            return wrong("stepless.joints.other_kind", place, **names)
        if item.kind == "meet":
            return wrong("stepless.joints.apart", place, **names)
        slower, faster = self._spans[place : place + 2]
        like_ends = (Joint(slower[end], faster[end]) for end in (0, 1))
        if any(self._has_size(item, joint) for joint in (*like_ends, Joint(slower[0], faster[1]))):
            return wrong("stepless.joints.other_ends", place, **names)
        if len(item.values) == 2:
            return wrong("stepless.joints.bounds", place, **names)
        return wrong(
            "stepless.joints.too_high" if item.values[0] > own.width else "stepless.joints.too_low", place, **names
        )

    def solve(self, way: str | None) -> Solution:
        joints = [own for own, _ in self._joints]
        items = [TypedJoint(joint.kind, (round(joint.width, 6),)) for joint in joints]
        working = [
            self.say(
                f"solution_{joint.kind}",
                slower=place + 1,
                faster=place + 2,
                end=joint.end,
                start=joint.start,
                size=_shown(item),
            )
            for place, (joint, item) in enumerate(zip(joints, items, strict=True))
        ]
        return Solution("; ".join(map(_shown, items)), working)
