"""The API's JSON, under the names that its OpenAPI document uses."""

from typing import Literal, NotRequired, TypedDict

Policy = Literal["reviewed", "confident"]
ResourceKind = Literal["typelist", "pairs", "background", "lexicon", "ranker"]


class FileFailure(TypedDict):
    name: str
    error: str


class FileWarning(TypedDict):
    name: str
    warning: str


class SkippedFile(TypedDict):
    name: str
    kind: str


class Upload(TypedDict):
    added: int
    replaced: int
    unchanged: int
    passed_over: int
    failed: list[FileFailure]
    warnings: NotRequired[list[FileWarning]]
    scans: NotRequired[int]
    skipped: NotRequired[list[SkippedFile]]


class LanguageShare(TypedDict):
    code: str
    share: float


class Run(TypedDict):
    id: int
    state: Literal["queued", "running", "done", "failed", "cancelled"]
    stage: NotRequired[str]
    progress: float
    revision: int
    trigger: NotRequired[str]
    language: NotRequired[str]
    languages: NotRequired[list[LanguageShare]]
    published: bool
    new: int
    changed: int
    gone: int
    error: NotRequired[str]
    notes: NotRequired[list[str]]
    set_aside: NotRequired[list[FileFailure]]
    created_at: str
    finished_at: NotRequired[str]


class Mapping(TypedDict):
    variant: str
    focus: str
    variant_count: int
    focus_count: int
    distance: int
    kind: NotRequired[str]
    confidence: float
    status: Literal["proposed", "confident", "accepted", "rejected", "protected", "removed"]
    patterns: NotRequired[list[str]]
    evidence: NotRequired[str]
    change: NotRequired[Literal["new", "changed"]]
    decision: NotRequired[int]
    decided_by: NotRequired[str]


class Cluster(TypedDict):
    focus: str
    focus_count: int
    tokens: int
    worth: float
    size: int
    pending: int
    members: list[Mapping]


class Ruling(TypedDict):
    kind: Literal[
        "accept", "reject", "redirect", "map", "protect", "accept_pattern", "reject_pattern", "overrule", "undo"
    ]
    variant: NotRequired[str]
    focus: NotRequired[str]
    pattern: NotRequired[str]
    min_confidence: NotRequired[float]
    document: NotRequired[str]
    start_byte: NotRequired[int]
    replaces: NotRequired[int]


class Decision(Ruling):
    id: int
    action: int
    undoes: NotRequired[int]
    undone: bool
    reviewer: str
    created_at: str


class Action(TypedDict):
    id: int
    summary: str
    note: NotRequired[str]
    reviewer: str
    created_at: str
    size: int
    undoable: bool
    undone: bool
    decisions: list[Decision]


class Fault(TypedDict):
    message: str
    location: NotRequired[str]
    line: NotRequired[int]
    conflict: NotRequired[Decision]


class Outcome(TypedDict):
    action: NotRequired[Action]
    recorded: int
    unchanged: int
    dry_run: bool
    warning: NotRequired[str]
    errors: NotRequired[list[Fault]]


class Span(TypedDict):
    """Python's strings are indexed by the code points."""

    start_byte: int
    end_byte: int
    start_code_point: int
    end_code_point: int


class Edit(Span):
    before: str
    after: str
    variant: str
    focus: str
    confidence: float
    reason: str
    applied: bool
    source: NotRequired[Span]
    decision: NotRequired[int]


class ErrorRates(TypedDict):
    before: float
    after: float


class Document(TypedDict):
    id: int
    name: str
    format: str
    bytes: int
    sha256: str
    tokens: int
    edits: int
    noise: float
    estimate: NotRequired[ErrorRates]
    transcribed: NotRequired[bool]


class Rewritten(TypedDict):
    document: NotRequired[Document]
    text: str
    corrected: str
    edits: list[Edit]
