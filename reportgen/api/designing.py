"""Chooses reinforcement, and writes it into the project as ordinary inputs."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any

from reportgen.api.files import held_alone, replace_files, set_aside
from reportgen.checks.common.fields import Number
from reportgen.checks.common.model import Inputs, field_facts
from reportgen.engine.digits import show_exactly
from reportgen.engine.quantities import QuantityError, read_quantity
from reportgen.engine.trace import Json
from reportgen.engine.units import from_base
from reportgen.inputs.calculation import Calculation, Entry
from reportgen.inputs.cases import run_cases
from reportgen.inputs.document import Place
from reportgen.inputs.editing import edited
from reportgen.inputs.errors import InputError, suggestion
from reportgen.inputs.files import ProjectFiles
from reportgen.inputs.project import Project, read_project_from
from reportgen.inputs.reader import UNSET
from reportgen.inputs.sign_off_file import read_sign_offs
from reportgen.inputs.text import read_bytes, refuse
from reportgen.inputs.validation import key_path, validate
from reportgen.sizing.member import PLANNERS, Finding, Member, value_at, with_values
from reportgen.sizing.plan import Values

_MOST_SIZES = 100


@dataclass(frozen=True)
class Design:
    """What was found for one member. Unless it `passes`, nothing was written for it."""

    id: str
    passes: bool
    inputs: Mapping[str, str]
    """Those chosen or, if none passes, those of the nearest miss."""
    governing: str
    utilisation: float | None
    concrete: float | None
    """In m³."""
    steel: float | None
    """In kg, without laps or anchorage."""
    per_metre: bool
    """True where those are for a metre's width of slab."""


def design(
    project: str | PathLike[str],
    *,
    only: Sequence[str] = (),
    keep: Sequence[str] = (),
    vary: Sequence[str] = (),
    through: tuple[str, str, str] | None = None,
    write: bool = True,
    progress: Callable[[int, int], None] | None = None,
) -> list[Design]:
    """Design the beams, slabs, columns, pads and punching links, or those that `only` names by id or part.

    Signed members are passed over unless named. `keep` names inputs to leave as they are. The keys in `vary` step
    together `through` (first, last, step), and stop at the first value that can pass. If the file loses a value, it
    is first kept under another name. Raises InputError, having written nothing.
    """
    path = Path(project)
    if bool(vary) != bool(through) or (vary and not only):
        raise refuse("vary", "needs a range to step through, and the members to which it applies")
    run = _Run(path, only, {(key,): through[0] for key in vary} if through else {})
    ids, designs = run.chosen(sized=bool(vary)), []
    unknown = set(keep) - {key for id in ids for key in run.project.members[id][0].type.inputs.model_fields}
    if unknown:
        raise refuse("keep", f"no member being designed takes {', '.join(sorted(unknown))}")
    for id in run.project.working_order:
        if id in ids:
            designs.append(run.design(id, keep, _sizes(run.project.members[id][0], vary, through)))
            if progress:
                progress(len(designs), len(ids))
        run.check(id)
    if write:
        run.write()
    return sorted(designs, key=lambda each: ids.index(each.id))


def _sizes(case: Calculation, vary: Sequence[str], through: tuple[str, str, str] | None) -> list[Values]:
    if not through:
        return [{}]
    model: type[Inputs] = case.type.inputs
    numbers = {
        key: each.about
        for key, each in field_facts(model).items()
        if isinstance(each.about, Number) and not each.is_list
    }
    for key in vary:
        if key not in numbers or case.heading.type == "custom":
            raise refuse("vary", f"{case.heading.id} has no dimension {key}{suggestion(key, numbers)}")
    unit = numbers[vary[0]].unit
    try:
        first, last, step = (read_quantity(each, unit) for each in through)
    except QuantityError as error:
        raise refuse("vary", str(error)) from None
    if not (step and abs(last - first) < _MOST_SIZES * abs(step)):
        raise refuse("vary", f"the step should give {_MOST_SIZES} values at most")
    count, step = int(abs((last - first) / step) + 1e-9) + 1, abs(step) * (1 if last >= first else -1)
    texts = [f"{show_exactly(from_base(first + index * step, unit))} {unit}".strip() for index in range(count)]
    return [{(key,): text for key in vary} for text in texts]


class _Run:
    """Goes through the members in working order, so that each is designed for what those before it now weigh."""

    def __init__(self, path: Path, only: Sequence[str], first_size: Values) -> None:
        self.path, self._only, self._first_size = path, only, first_size
        self._left_out: dict[str, set[Place]] = {}
        self.project: Project = read_project_from(ProjectFiles(path.parent), path.name, self._with_stand_ins)
        self._members, self._done = dict(self.project.members), dict[str, Json]()
        # A copy in which no two places share a value, as aliases do.
        self._wanted = json.loads(json.dumps(self.project.document.data))
        self._loses_a_value = False

    def _with_stand_ins(self, entry: Entry, type: str, given: dict[str, Any]) -> dict[str, Any]:
        """A member with no bars yet must still be read."""
        missing = dict(PLANNERS[type].stand_ins(given)) if type in PLANNERS else {}
        if entry.keys.get("id") in self._only or entry.keys.get("part") in self._only:
            missing |= {place: str(size) for place, size in self._first_size.items() if not given.get(str(place[0]))}
        self._left_out.setdefault(str(entry.keys.get("id")), set()).update(missing)
        return with_values({key: value for key, value in given.items() if value != "" or type not in PLANNERS}, missing)

    def chosen(self, *, sized: bool) -> list[str]:
        only = self._only
        headings = {id: cases[0].heading for id, cases in self._members.items()}
        able = [
            id
            for id, each in headings.items()
            if sized or (each.type in PLANNERS and not self._members[id][0].type.user_defined)
        ]
        for name in only:
            if not any(name in (id, headings[id].part) for id in able):
                raise refuse(name, f"is not a member or part that can be designed{suggestion(name, able)}")
        signed = {
            id
            for each in read_sign_offs(self.project.files, self.project.name)["sign_offs"]
            for id in each["calculations"]
        }
        ids = [id for id in able if (id in only or headings[id].part in only if only else id not in signed)]
        if not ids:
            raise refuse(self.path, f"has no unsigned {', '.join(PLANNERS)} to design; name a signed one to change it")
        return ids

    def design(self, id: str, keep: Sequence[str], sizes: Sequence[Values]) -> Design:
        cases = self._members[id]
        in_cells = {place for case in cases for place in case.entry.cells}
        if clash := in_cells & sizes[0].keys():
            raise refuse("vary", f"the schedule gives {key_path(min(clash))} for {id}; empty its cell first")
        member = Member(cases, self._done, self._left_out[id], {*in_cells, *((key,) for key in keep)})
        for size in sizes:
            found = member.design(self.project.design_rules, size)
            if not found.attempt.shortfall:
                self._adopt(id, member, found)
                break
        attempt, inputs = found.attempt, {key_path(place): value for place, value in found.values.items() if value}
        quantities = (None, None) if attempt.shortfall else (found.concrete, found.steel)
        return Design(
            id, not attempt.shortfall, inputs, attempt.governing, attempt.utilisation, *quantities, found.per_metre
        )

    def _adopt(self, id: str, member: Member, found: Finding) -> None:
        case, left_out = self._members[id][0], self._left_out[id]
        changes = {
            place: value or UNSET
            for place, value in found.values.items()
            if not member.is_kept(place) and (place in left_out or value != value_at(case.given, place))
        }
        if case.entry.place[0] == "calculations":
            holder, key = self._wanted["calculations"], case.entry.place[1]
        elif changes:
            holder, key = self._wanted.setdefault("scheduled", {}), id
            holder.setdefault(id, {})
        if changes:
            # A list that comes from the defaults or a schedule is written with the places that it needs.
            own = holder[key]
            lists = {str(place[0]) for place in changes if len(place) > 1} - own.keys()
            for name in lists:
                given = case.given.get(name) or [{}] * member.supports
                own[name] = [{} for _ in given] if any(place[0] == name for place in case.entry.cells) else given
            self._loses_a_value |= any(value_at(own, place) for place in changes if place not in left_out)
            holder[key] = with_values(own, changes)
        self._members[id] = tuple(
            _with(each, with_values(each.given, found.values, member.supports)) for each in self._members[id]
        )

    def check(self, id: str) -> None:
        self._done[id] = run_cases(self._members[id], self._done)
        if self.project.document.problems:
            raise InputError(self.project.document.problems)

    def write(self) -> None:
        """Only once the new file is known to give just what was designed."""
        old, path = self.project.files.read(self.path.name), self.path.resolve()
        new = edited(str(self.path), old, self._wanted)
        if new == old:
            return
        files = ProjectFiles(self.path.parent, self.project.files.held | {self.path.name: new})
        reread = read_project_from(files, self.path.name, self._with_stand_ins).run()["calculations"]
        if any(_outcome(each) != _outcome(self._done[each["id"]]) for each in reread):
            raise refuse(
                self.path, "cannot be changed safely, and was left as it is; a dry run lists the values to type in"
            )
        with held_alone(path):
            if read_bytes(path) != old:
                raise refuse(self.path, "was changed while it was being designed, and was left as it is")
            replace_files(({set_aside(path, old, "before-design"): old} if self._loses_a_value else {}) | {path: new})


def _with(case: Calculation, given: Mapping[str, Any]) -> Calculation:
    return replace(case, given=given, inputs=None if case.links else validate(case.type.inputs, given, case.basis)[0])


def _outcome(calculation: Json) -> list[Any]:
    return [calculation["status"], [(step.get("value"), step.get("text")) for step in calculation["steps"]]]
