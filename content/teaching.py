"""The shape of `teaching.toml`, and its cached loader."""

from functools import cache

from pydantic import NonNegativeFloat, PositiveFloat, PositiveInt

from content.files import ROOT, Table, load
from content.patterns import Words


class Access(Table):
    invitation_hours: PositiveInt
    recovery_days: PositiveInt
    link_minutes: PositiveInt
    session_minutes: PositiveInt
    guesses: PositiveInt
    web_guesses: PositiveInt
    guess_minutes: PositiveInt


class TeachingLimits(Table):
    groups: PositiveInt
    students: PositiveInt
    assignments: PositiveInt
    variants: PositiveInt
    questions: PositiveInt
    question_chars: PositiveInt
    option_chars: PositiveInt
    options: PositiveInt
    exported_instances: PositiveInt
    notice_chars: PositiveInt
    comment_chars: PositiveInt
    coteachers: PositiveInt
    claims: PositiveInt
    memberships: PositiveInt
    open_disputes: PositiveInt
    deadline_days: PositiveInt
    sheet_rows: PositiveInt
    sheet_columns: PositiveInt
    sheets: PositiveInt
    sheet_chars: PositiveInt
    short_text_bytes: PositiveInt
    header_rows: PositiveInt
    heading_chars: PositiveInt
    list_line_chars: PositiveInt
    import_seconds: PositiveFloat


class ScoreRule(Table):
    mistake: NonNegativeFloat
    hint: NonNegativeFloat
    least: NonNegativeFloat
    helped_question: NonNegativeFloat
    twin_share: NonNegativeFloat


class Attention(Table):
    stuck_mistakes: PositiveInt
    inactive_days: PositiveInt
    fewest_for_discrimination: PositiveInt
    hasty_seconds: PositiveInt


class LtiRules(Table):
    launch_minutes: PositiveInt
    clock_seconds: PositiveInt
    keys_seconds: PositiveInt
    timeout_seconds: PositiveInt
    answer_bytes: PositiveInt
    round_seconds: PositiveInt
    longest_retry_minutes: PositiveInt


class Defence(Table):
    questions: PositiveInt
    minutes: PositiveInt


class ProjectStage(Table):
    lessons: tuple[str, ...]
    due: PositiveFloat


class CourseProject(Table):
    kinematics_due: PositiveFloat
    stages: dict[str, ProjectStage]


class EditableRule(Table):
    path: str
    bounds: tuple[float, float]
    ratio: bool = False


class ListWords(Table):
    totals: Words
    signatures: Words
    captions: Words
    remarks: Words
    leavers: Words
    variant_labels: Words
    dittos: Words
    dates: Words
    errors: Words
    particles: tuple[str, ...]


class Teaching(Table):
    access: Access
    limits: TeachingLimits
    score: ScoreRule
    attention: Attention
    lti: LtiRules
    defence: Defence
    project: CourseProject
    strict: dict[str, tuple[str, ...]]
    rules: dict[str, EditableRule]
    tasks: dict[str, tuple[str, ...]]
    lists: ListWords
    columns: dict[str, Words]


@cache
def teaching() -> Teaching:
    return load(Teaching, ROOT / "teaching.toml")
