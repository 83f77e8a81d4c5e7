"""The `input` step: pulleys or gears between the motor and the first shaft."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from engine.assembly.solver import finish_box
from engine.findings import Finding, verdict_of, wrong
from engine.kinematics.drive import MotorLink, Stage
from engine.kinematics.motor import stages_from
from engine.kinematics.tolerance import first_shaft_window, speed_tolerance
from engine.lessons.gearbox.balance import balanced
from engine.lessons.gearbox.project import GearboxStep
from engine.lessons.kit.buildable import belt_remarks
from engine.lessons.kit.drive.describing import describe_stages
from engine.lessons.kit.drive.motor_link import Train, check_stages, link_equation, parse_train
from engine.lessons.step import Check, Solution
from engine.notation.statements import meant, statements
from engine.text import Text, Value, decimal, percent


class InputStep(GearboxStep[Train]):
    kind = "input"
    states_reading = True
    needs = ("rays",)

    @property
    def _motor(self) -> float:
        assert self.project.givens.motor
        return self.project.givens.motor

    @property
    def _first_shaft(self) -> float:
        return self.project.givens.first_shaft or float(self.project.chart.first_shaft_rpm)

    @property
    def _pulley(self) -> float | None:
        return self.project.givens.pulley

    @property
    def _tolerance(self) -> float:
        return speed_tolerance(self.project.series, self.method)

    def flavours(self) -> Sequence[str]:
        return ["pulley" if self._pulley else ""]

    def facts(self) -> Mapping[str, Value]:
        belt = self.method.belt
        return {
            "motor": self._motor,
            "first": self._first_shaft,
            "pulley": self._pulley or "",
            "slip": belt.slip,
            "least": belt.advised_smallest_mm,
            "most": belt.advised_largest_mm,
        }

    def ask(self) -> Sequence[Text]:
        motor, flavour = self.project.givens.drive_motor, self.flavours()[0]
        assert motor
        lines = [self.say_as(flavour, "ask", **self.facts())]
        if stages_from(motor, self.project.chart.first_shaft, self._tolerance, self.method) > 1:
            lines.append(self.say_as(flavour, "ask_several", **self.facts()))
        if motor.fast_rpm:
            lines.append(self.say("ask_two_speed"))
        return lines

    def sample(self) -> Text:
        return self.say_as(self.flavours()[0], "sample", **self.facts())

    def read(self, typed: str) -> Train:
        found = meant(statements(typed))
        if self._pulley and len(found) == 1 and len(found[0].result) == 1:
            typed = f"⌀{decimal(self._pulley)}/{found[0].result[0].text}"
        return parse_train(typed, self.method, self._pulley)

    def write(self, answer: Train) -> str:
        return answer.answer.text

    def check(self, answer: Train) -> Check:
        links = self.project.links_of(answer)
        findings = (
            self._other_pulley(answer.stages[0])
            or self._off_ray(links)
            or check_stages(answer.stages, self._tolerance, self.method, self._pulley)
        )
        if not verdict_of(findings).accepted:
            return Check(findings, opening=[self.say("read", stages=describe_stages(answer.stages))])
        if power := self.project.givens.power:
            findings = [*findings, *belt_remarks(links[0], power)]
        check = Check(findings, answer.answer, opening=[self.say("accepted", stages=describe_stages(answer.stages))])
        check = balanced(check, replace(self.project.sketch, links=links), self.id, self.project.givens.power)
        if len(links) == 1 or not verdict_of(check.findings).accepted:
            return check
        open_slips = (link.slip for link in links if not self._off_ray([link]))
        refinements = [
            (self.say("with_slip" if slip < 1 else "without_slip", slip=slip), replace(answer, slip=slip).answer.text)
            for slip in open_slips
        ]
        return (
            replace(check, closing=[*check.closing, self.say("ask_slip")], refinements=refinements)
            if len(refinements) > 1
            else check
        )

    def _other_pulley(self, on_motor: Stage) -> list[Finding]:
        if self._pulley is None or (on_motor.kind, on_motor.pair[0]) == ("belt", self._pulley):
            return []
        if (on_motor.kind, on_motor.pair[1]) == ("belt", self._pulley):
            return [wrong("input.pulley_driven", pulley=self._pulley)]
        return [wrong("input.other_pulley", pulley=self._pulley)]

    def _off_ray(self, links: Sequence[MotorLink]) -> list[Finding]:
        window = first_shaft_window(self.project.chart, self.method, self.project.givens.first_shaft)
        if any(link.output_rpm in window for link in links):
            return []
        if any(link.rpm / link.ratio * link.slip in window for link in links):
            return [wrong("input.driven_inverted" if self._pulley else "input.inverted")]
        if any(link.output_rpm * link.motor.ratio in window for link in links):
            return [wrong("input.fast_motor", motor=self._motor)]
        output = min((link.output_rpm for link in links), key=lambda rpm: abs(rpm - self._first_shaft))
        values: dict[str, Value] = {"output": decimal(output, 4), "first": self._first_shaft}
        return [wrong("input.off_ray", tolerance=percent(self._tolerance), **values)]

    def solve(self, way: str | None) -> Solution | None:
        sketch, power = self.project.sketch, self.project.givens.power
        box = finish_box(sketch, power) if power else None
        link = box.drive.link if box else sketch.truest_link()
        if link is None:
            return None
        working = self.say_as(
            self.flavours()[0],
            "solution",
            ratio=decimal(self._first_shaft / self._motor, 3),
            stages=describe_stages(link.stages),
            equation=link_equation(link),
            output=decimal(link.output_rpm, 4),
            **self.facts(),
        )
        return Solution(Train.of(link).answer.text, [working])
