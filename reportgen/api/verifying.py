"""Verifies an archive, offline. Nothing in it is run, rendered or written to the disk."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

from reportgen.api.building import PDF
from reportgen.api.issuing import CONTENTS, standing_digest
from reportgen.api.sources import Source, parse_trace, trace_of
from reportgen.audit import bag
from reportgen.audit.changes import changes_between
from reportgen.audit.replay import replay
from reportgen.audit.standing import bare, item_name, standing
from reportgen.engine.trace import Json
from reportgen.inputs.errors import InputError
from reportgen.inputs.files import ProjectFiles
from reportgen.inputs.project import read_project_from
from reportgen.inputs.sign_off_file import read_sign_offs
from reportgen.inputs.text import read_bytes, refuse
from reportgen.inputs.types import PACKAGED, Types


@dataclass(frozen=True)
class Change:
    """`calculation` is empty for the front matter."""

    calculation: str
    kind: str
    what: str
    old: str
    new: str

    def __str__(self) -> str:
        return f"{item_name(self.calculation)}: {self.what}: {self.old or '(nothing)'} → {self.new or '(nothing)'}"


def diff(old: Source, new: Source) -> list[Change]:
    """What differs between two projects, traces or archives. Raises InputError."""
    return _changes(trace_of(old), trace_of(new))


def _changes(old: Json, new: Json) -> list[Change]:
    found = changes_between(old, new)["changes"]
    return [Change(**{key: value for key, value in each.items() if key != "step"}) for each in found]


@dataclass(frozen=True)
class Verification:
    faults: list[str] = field(default_factory=list)
    """Signs of damage or tampering."""
    differences: list[Change] = field(default_factory=list)
    """Where today's engine differs from the stored trace. They do not make the archive less whole."""
    notes: list[str] = field(default_factory=list)
    """What was found to be in order, and what could not be shown."""

    @property
    def ok(self) -> bool:
        return not self.faults


def verify(archive: str | PathLike[str], *, trust: Sequence[str | PathLike[str]] = ()) -> Verification:
    """`trust` names PEM or DER files of root certificates. Raises InputError only if a named file cannot be read."""
    path, report = Path(archive), Verification()
    if not path.is_file():
        raise refuse(path, "is not a file")
    roots = [root for name in trust for root in _roots(Path(name))]
    try:
        files = bag.unpack(path)
    except bag.UnreadableBag as error:
        return Verification([f"{path} {error}"])
    report.faults.extend(bag.checksum_faults(files))
    payload = bag.payload_of(files)
    # Each stage reads files that anyone may have edited, and one that cannot be read must not hide the others.
    for stage, name in (
        (_seal, PDF),
        (_arithmetic, "trace.json"),
        (_sign_offs, "the sign-offs"),
        (_recalculation, "the inputs"),
    ):
        try:
            report.faults.extend(stage(payload, report))
        except Exception as error:
            report.faults.append(f"{name} cannot be read: {error}")
    try:
        report.faults.extend(_signatures(payload, roots, report))
    except Exception as error:
        report.faults.append(f"the signatures on {PDF} cannot be read: {error}")
    return Verification(list(dict.fromkeys(report.faults)), report.differences, report.notes)


def _roots(path: Path) -> list[Any]:
    from reportgen.audit.signatures import trust_roots

    try:
        return trust_roots(read_bytes(path))
    except (ValueError, TypeError):
        raise refuse(path, "is not a PEM or DER certificate") from None


def _seal(payload: Mapping[str, bytes], report: Verification) -> Iterator[str]:
    """The PDF carries the digest of every other file, so a signature on it covers them all."""
    from reportgen.render.archival import embedded_file

    sealed = embedded_file(payload[PDF], CONTENTS)
    if sealed is None:
        yield f"{PDF} is damaged, or is not a package"
        return
    listed = json.loads(sealed)["sha256"] | {CONTENTS: bag.sha256(sealed)}
    others = {name: content for name, content in payload.items() if name not in (PDF, "software.json")}
    yield from (f"data/{fault}" for fault in bag.differences(listed, others, f"the digest inside {PDF}"))
    if json.loads(payload["software.json"])["reportgen"] != _trace(payload)["software"]["version"]:
        yield "data/software.json was changed: it names another version than the trace does"


def _trace(payload: Mapping[str, bytes]) -> Json:
    return parse_trace("trace.json", payload["trace.json"])


def _inputs(payload: Mapping[str, bytes]) -> tuple[ProjectFiles, str]:
    contents = json.loads(payload[CONTENTS])
    held = {name: payload[path] for name, path in contents["inputs"].items() if path in payload}
    return ProjectFiles(None, held), contents["project"]


def _arithmetic(payload: Mapping[str, bytes], report: Verification) -> Iterator[str]:
    trace = _trace(payload)
    yield from (f"data/trace.json contradicts itself: {fault}" for fault in replay(trace))
    count = sum("formula" in step for each in trace["calculations"] for step in each["steps"])
    report.notes.append(f"Replayed {count} lines of {len(trace['calculations'])} calculations.")
    if unsound := [each["id"] for each in trace["calculations"] if each["status"] in ("fail", "incomplete")]:
        report.notes.append(f"As archived, these fail or are incomplete: {', '.join(unsound)}.")


def _sign_offs(payload: Mapping[str, bytes], report: Verification) -> Iterator[str]:
    items = standing(_trace(payload), read_sign_offs(*_inputs(payload)))
    if standing_digest(items) != json.loads(payload[CONTENTS])["standing"]:
        yield "the sign-offs that hold for data/trace.json are not those that the package shows"
        for id, item in items.items():
            yield from (
                f"the {role}'s sign-off of {item_name(id)} is void: {each['reason']}"
                for role, each in item["void"].items()
            )
    drafts = [item_name(id) for id, item in items.items() if item["draft"]]
    report.notes.append(
        f"Not fully signed off: {', '.join(drafts)}." if drafts else "Everything is made, checked and approved."
    )


def _recalculation(payload: Mapping[str, bytes], report: Verification) -> Iterator[str]:
    stored = _trace(payload)
    packaged = {
        each["type"]: each for each in stored["calculations"] if each.get("user_defined", "").startswith(PACKAGED)
    }
    if absent := [each["user_defined"] for name, each in packaged.items() if name not in Types().names()]:
        report.notes.append(
            f"The inputs were not recalculated, nor held against the trace: {absent[0]} is not installed."
        )
        return
    try:
        today = read_project_from(*_inputs(payload)).run()
    except InputError as error:
        yield from (f"data/inputs no longer make a project: {problem}" for problem in error.problems)
        return
    report.differences.extend(_changes(stored, today))
    # No change of engine alters what the project itself gave.
    was, now = _given(stored), _given(today)
    cases = {each["id"]: each.get("case") for each in stored["calculations"]}
    other_case = {each["id"] for each in today["calculations"] if each.get("case") != cases.get(each["id"])}
    for key in sorted(was.keys() | now.keys()):
        if was.get(key) != now.get(key) and (key[0] not in other_case or key[1] == "itself"):
            yield f"data/inputs and data/trace.json disagree on {' '.join(filter(None, key))}"


def _given(trace: Json) -> dict[tuple[str, ...], Any]:
    given: dict[tuple[str, ...], Any] = {
        (f"the project's {key}",): value for key, value in trace["project"].items() if value
    }
    for calculation in trace["calculations"]:
        given[calculation["id"], "itself"] = [calculation[key] for key in ("type", "code", "annex", "title", "notes")]
        for step in calculation["steps"]:
            if "key" in step and "origin" not in step:
                given.setdefault((calculation["id"], step["key"]), []).append(
                    step.get("typed", step.get("text", step.get("value")))
                )
    return given


def _signatures(payload: Mapping[str, bytes], roots: Sequence[Any], report: Verification) -> Iterator[str]:
    if b"/ByteRange" not in payload[PDF]:
        report.notes.append("The PDF has no digital signature, so nothing proves who made this archive.")
        yield from [f"trust roots were given, but {PDF} is not signed"] if roots else []
        return
    from reportgen.audit.signatures import signatures_on

    signers, signed = json.loads(payload[CONTENTS])["signers"], set()
    for signature in signatures_on(payload[PDF], roots):
        signed.add(signature.role)
        if signature.fault:
            yield f"the {signature.role}'s signature on data/{PDF} {signature.fault}"
            continue
        trust = "from a trusted root" if roots else "intact, but no trust root was given, so its signer is unproved"
        report.notes.append(f"The {signature.role}'s signature by {signature.signer} is {trust}.")
        if bare(signature.signer) not in map(bare, signers.get(signature.role, ())):
            report.notes.append(f"That certificate's name is not the one in the {signature.role}'s sign-off.")
    report.notes.extend(
        f"The {role} has not signed the PDF." for role, names in signers.items() if names and role not in signed
    )
