"""Any other work, step by step: calculations with their substitution, and choices as they were made."""

from collections.abc import Mapping, Sequence

from content.strength import strength_method
from engine.kinematics.drive import show_pairs
from engine.lessons.flow import answered_steps, waiting_step
from engine.lessons.layout.steps import ComputedStep
from engine.lessons.sheet.calculation import CalculationStep
from engine.lessons.sheet.choice import ChoiceStep
from engine.lessons.step import GIVEN, SOLUTION_RUNG, AnyStep, Lesson, is_worded
from engine.lessons.strength.base import subject_of
from engine.lessons.strength.design_chain import ChainStep, DesignSpeedStep
from engine.lessons.work import Work
from engine.report.belts import write_belts
from engine.report.blocks import Writer
from engine.report.conditions import OWN_SECTION, conditions_of
from engine.report.designations import NAMED_AT, designation_of, other_bearing_of
from engine.report.own_section import OwnSection
from engine.report.part import Part, unit_of
from engine.strength.formula import Formula, formula
from engine.symbols import carried, family, figure, quantity, shown
from engine.text import Text, Value, roman, text

_SAME_FIGURE = 0.051


def write_steps(out: Writer, lesson: Lesson, work: Work, *, with_givens: bool) -> None:
    """Of a lesson that has no sheet of formulas."""
    for step in answered_steps(lesson, work)[not with_givens :]:
        settled = text("report.settled", title=_title(step), values=work.answers[step.id].text)
        first, *rest = step.reported() or [settled]
        out.say("report.line", line=first)
        for line in _with_results(step, rest) if isinstance(step, ComputedStep) else rest:
            out.say("report.line", line=line)
    write_marks(out, lesson, work)


def _with_results(step: ComputedStep, workings: Sequence[Text]) -> Sequence[Text]:
    """The lesson's workings are hints, and stop short of their results."""
    own = [entry.value for entry in step.read(step.work.answers[step.id].text)]
    if len(own) != len(workings):
        return workings
    return [
        text("note.worked", working=working, sign="=" if abs(value - right) < _SAME_FIGURE else "≈", result=value)
        for working, value, right in zip(workings, own, step.right(), strict=True)
    ]


def write_marks(out: Writer, lesson: Lesson, work: Work, label: Value = "") -> None:
    """What was taken from the tutor's solution, and whether the work is finished."""
    taken = tuple(_title(step) for step in answered_steps(lesson, work) if work.help.get(step.id) == SOLUTION_RUNG)
    marks = [text("report.from_solution", steps=taken)] if taken else []
    for mark in marks + ([text("report.unfinished")] if waiting_step(lesson, work) else []):
        out.note(text("report.part", title=label, part=mark) if label else mark)


def _title(step: AnyStep) -> Text:
    return text("sheet.givens") if step.id == GIVEN else step.title


class Working:
    """A part worked in full. Each symbol is explained under the first step's formulas that have it."""

    def __init__(self, out: Writer, part: Part, explained: list[Text] | None = None) -> None:
        """Workings that share the list `explained` explain a symbol once between them."""
        self._out, self._part, self._conditions = out, part, conditions_of(part)
        self._explained = [] if explained is None else explained
        self._unexplained: list[str] = []
        self._derived: set[str] = set()

    def write(self) -> None:
        out, part = self._out, self._part
        for step in answered_steps(part.lesson, part.work):
            if isinstance(step, CalculationStep):
                self._calculation(step)
            elif isinstance(step, ChainStep):
                self._chain(step)
            elif step.id == NAMED_AT.get(part.lesson.name):
                self._adopt()
            elif step.id == "verdict":
                self._allowable_deflection()
            else:
                self._design_speed(step)
                out.say("report.settled", title=_title(step), values=self._settled(step))
            if is_worded(comment := text(f"note.after.{part.lesson.name}_{step.id}")):
                out.say("report.line", line=comment)
            self._verdicts(step.id)
        write_marks(out, part.lesson, part.work)

    def write_own_section(self, section: OwnSection) -> None:
        part = self._part
        named = {"taken": "d_shaft", "outer": "d_section", "hole": "d_hole"}
        sizes = {name: part.stated(symbol, section.values[symbol]) for name, symbol in named.items()}
        key = "note.own_section.hollow" if section.values["d_hole"] else "note.own_section.solid"
        self._out.say(key, shaft=roman(part.number), section=part.sheet.note("section"), **sizes)
        self._equation(section.formula, section.values, section.margin)
        self._explain()
        self._verdicts(OWN_SECTION)

    def _verdicts(self, step: str) -> None:
        for condition in (each for each in self._conditions if each.step == step):
            self._out.say("report.line", line=condition.sentence)

    def _allowable_deflection(self) -> None:
        runout, share = self._part.values["runout"], strength_method().spindle.runout_share
        self._out.say("note.allowable_deflection")
        working = f"[y] = {shown('runout')}/{figure(share)} = {figure(runout)}/{figure(share)}"
        self._out.work_out(working, runout / share, unit=unit_of("y"))
        self._unexplained.append("runout")
        self._explain()

    def _design_speed(self, step: AnyStep) -> None:
        """The formula is shown only if it leads to the speed that was taken."""
        if isinstance(step, DesignSpeedStep) and step.usual() == self._part.values[step.symbol]:
            facts, values = step.facts(), self._part.values
            root = values["n_min"] * (values["n_max"] / values["n_min"]) ** 0.25
            self._out.say("note.design_speed")
            working = (
                f"n = {str(facts['formula']).partition(' = ')[2]} = {str(facts['substituted']).partition(' = ')[2]}"
            )
            self._out.work_out(working, root, unit=unit_of(step.symbol))

    def _adopt(self) -> None:
        if self._part.lesson.name == "belt":
            write_belts(self._out, self._part)
        self._out.say("note.adopted", part=designation_of(self._part) or "")
        if (drawn := other_bearing_of(self._part)) is not None:
            self._out.say("note.other_bearing", number=drawn)

    def _settled(self, step: AnyStep) -> Value:
        part = self._part
        own = {symbol: part.values[symbol] for symbol in part.work.value(step.id)["own"]}
        if step.id == GIVEN:
            return tuple(
                text("note.named", name=part.meaning(each), value=part.stated(each, own[each])) for each in own
            )
        if isinstance(step, ChoiceStep):
            return tuple(part.stated(symbol, value) for symbol, value in own.items())
        settled, cited = part.lesson.settled(part.work, step.id), text(f"note.cited.{part.lesson.name}_{step.id}")
        return text("note.named", name=settled, value=cited) if is_worded(cited) else settled

    def _calculation(self, step: CalculationStep) -> None:
        out, part, values = self._out, self._part, dict(self._part.values)
        needed = {symbol for each in step.followed() for symbol in each.inputs} - {*part.stored, *self._derived}
        derivations = [each for each in map(formula, part.lesson.derivations) if each.symbol in needed]
        out.say("report.lead", title=step.title)
        for each in derivations:
            if each.tree.args and each.symbol not in self._derived and self._is_known(each):
                self._derived.add(each.symbol)
                self._equation(each, values, carried(values[each.symbol]))
        results = part.work.value(step.id)["own"] | step.carried_on()
        for each in step.followed():
            own = float(figure(results[each.symbol]).replace("−", "-"))
            self._equation(each, values, own)
            values[each.symbol] = own
        self._explain()
        if not step.followed():
            out.say("report.line", line=part.work.answers[step.id].text)

    def _is_known(self, derivation: Formula) -> bool:
        known = {*self._part.stored, *self._derived, *self._part.sheet.given}
        return set(derivation.inputs) <= known - {derivation.symbol}

    def _equation(self, own: Formula, values: Mapping[str, float], result: float) -> None:
        substituted, written = own.substituted(values), own.written
        for symbol in (*own.inputs, own.symbol):
            written = written.replace(shown(symbol), self._part.sign(symbol))
        is_plain = substituted.strip("(−)").replace(".", "").isdecimal()
        working = written + ("" if is_plain else f" = {substituted}") if own.inputs else self._part.sign(own.symbol)
        unit = "°" if quantity(own.symbol).unit == "degree" else unit_of(own.symbol)
        self._out.work_out(working, carried(own.value(values)), result, unit)
        self._unexplained += [own.symbol, *own.inputs]

    def _explain(self) -> None:
        symbols, self._unexplained, entries = list(dict.fromkeys(self._unexplained)), [], []
        for symbol in symbols:
            if (meaning := self._part.meaning(symbol)) not in self._explained:
                self._explained.append(meaning)
                alike = (each for each in symbols if family(each) == family(symbol))
                written = ", ".join(self._part.sign(each) for each in alike if self._part.meaning(each) == meaning)
                entries.append(self._out.symbol(written, meaning, unit_of(symbol)))
        self._out.where(entries)

    def _chain(self, step: ChainStep) -> None:
        dossier, _ = subject_of(step.sheet)
        stored = step.work.value(step.id)
        assert dossier, "a chain is asked only of a whole drive"
        (first, rpm), *later = stored["own"].items()
        path = dossier.drive.paths[stored["note"]]
        if dossier.is_stepless:
            self._out.say("note.stepless.design_motor", rpm=figure(dossier.drive.motor_rpm(path)))
        self._out.say("note.chain", first=self._part.stated(first, rpm))
        for (symbol, own), (a, b) in zip(later, dossier.drive.engaged(path), strict=False):
            working = f"{self._part.sign(symbol)} = {figure(rpm)}·{show_pairs([(a, b)])}"
            self._out.work_out(working, rpm * a / b, own, unit_of(symbol))
            rpm = own
