"""The load cases of a limit state: each combination of EN 1990 with each arrangement of loaded spans."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import combinations as subsets
from itertools import product

from reportgen.analysis.continuous_beam import Line
from reportgen.checks.common.line.influences import Influence, influences
from reportgen.checks.common.line.loads import Part, numbered
from reportgen.codes.en1990.combinations import Action, Combination, Factors, State, combinations
from reportgen.codes.en1992_1_1.load_arrangements import Arrangement, Pattern, patterns
from reportgen.engine import Citation, Sheet

_CASES_SEARCHED, _LOADS_SEARCHED = 3, 6
IN_SERVICE = ("characteristic", "frequent", "quasi-permanent")


@dataclass(frozen=True)
class Case:
    name: str
    cite: Citation = field(hash=False)
    factors: Mapping[Part, Factors] = field(hash=False)
    """The parameters that multiply each part that acts."""
    values: Mapping[Part, float] = field(hash=False)

    def moment(self, node: int) -> float:
        return sum(value * part.moments[node] for part, value in self.values.items())

    def effect(self, effects: Mapping[Part, float]) -> float:
        return sum(value * effects[part] for part, value in self.values.items())

    def reaction(self, node: int) -> float:
        return sum(value * part.reactions[node] for part, value in self.values.items())


def case_of(sheet: Sheet, name: str, cite: Citation, factors: Mapping[Part, Factors | None]) -> Case:
    acting = {part: names for part, names in factors.items() if names is not None}
    return Case(name, cite, acting, {part: math.prod(sheet[each] for each in names) for part, names in acting.items()})


def combinations_of(sheet: Sheet, state: State, parts: Sequence[Part]) -> list[Combination]:
    return combinations(sheet, state, list(dict.fromkeys(part.action for part in parts)))


def patterns_of(line: Line, parts: Sequence[Part], arrangement: Arrangement) -> list[Pattern]:
    return patterns(len(line.spans), arrangement, uplift=not all(part.downward for part in parts))


def acts(part: Part, pattern: Pattern) -> bool:
    """Downward variable load acts on the pattern's spans, and upward variable load on the others."""
    return part.action.kind != "variable" or ((part.span or 0) in pattern) == part.downward


def load_cases(
    sheet: Sheet,
    line: Line,
    parts: Sequence[Part],
    state: State,
    arrangement: Arrangement,
    ratios: Mapping[int, float] | None = None,
) -> list[Case]:
    """Cases that come to the same factors are given once. `ratios` gives delta where hogging will be redistributed.

    Permanent load takes its upper or its lower factor on every span at once, as from one source; upward permanent
    load is a second source. A case without the variable loads that relieve a section is given only where it
    governs, and so is the lower factor on one span with nothing upward.
    """
    cases = every = _arranged(sheet, line, parts, state, arrangement, (True, False))
    if len(line.spans) == 1 and all(part.downward for part in parts):
        cases = _arranged(sheet, line, parts, state, arrangement, (True,))
    deltas, forces = tuple((ratios or {}).items()), state not in IN_SERVICE
    return list(_with_worse_cases(line, tuple(parts), tuple(cases), tuple(every), deltas, forces))


@lru_cache(maxsize=16)
def _with_worse_cases(
    line: Line,
    parts: tuple[Part, ...],
    cases: tuple[Case, ...],
    every: tuple[Case, ...],
    ratios: tuple[tuple[int, float], ...],
    forces: bool,
) -> tuple[Case, ...]:
    """Cached, as it is most of the work on a continuous beam and is the same for every choice of bars."""
    caps = {}
    for node, ratio in ratios:
        hogging = Influence({part: -part.moments[node] for part in parts})
        caps[node] = -ratio * max(0, _effect(_worst(every, hogging, {}), hogging, {}))
    for group in influences(line, parts, forces=forces):
        found = [(_worst(every, each, caps), each) for each in group]
        worst, influence = max(found, key=lambda pair: _effect(pair[0], pair[1], caps))
        reached = max(_effect(case, each, caps) for case in cases for each in group)
        if _effect(worst, influence, caps) > max(0, reached) + influence.noise:
            cases = (*cases, worst)
    return cases


def _effect(case: Case, influence: Influence, caps: Mapping[int, float]) -> float:
    shed = (
        share * max(0, caps[node] - case.moment(node)) for node, share in influence.per_moment.items() if node in caps
    )
    return case.effect(influence.of_parts) + sum(shed)


def _worst(cases: Sequence[Case], influence: Influence, caps: Mapping[int, float]) -> Case:
    # A capped moment no longer answers to load, which can turn a load from adding to an effect to relieving it.
    capped = [node for node in influence.per_moment if node in caps]
    views = [influence.holding(nodes) for count in range(len(capped) + 1) for nodes in subsets(capped, count)]

    def size(case: Case) -> float:
        return _effect(case, influence, caps)

    pairs = [(case, max((_unrelieved(case, view) for view in views), key=size)) for case in cases]
    pairs.sort(key=lambda pair: -size(pair[1]))
    found = [start for _, start in pairs]
    for case, start in pairs[:_CASES_SEARCHED] if capped else ():
        found += _mixtures(case, start, views)
    return max(found, key=size)


def _mixtures(case: Case, start: Case, views: Sequence[Influence]) -> Iterator[Case]:
    """`start` with each choice of the largest free loads of its case that add in one view and relieve in another."""
    spread = {part: sorted(view.of_parts[part] for view in views) for part in case.factors if part.free}
    doubtful = [part for part, effects in spread.items() if effects[0] < 0 < effects[-1]]
    doubtful = sorted(doubtful, key=lambda part: spread[part][0] - spread[part][-1])[:_LOADS_SEARCHED]
    absent = [part for part in case.factors if part not in start.factors and part not in doubtful]
    for count in range(len(doubtful) + 1):
        for chosen in subsets(doubtful, count):
            yield _without(case, [], [*absent, *chosen])


def _unrelieved(case: Case, influence: Influence) -> Case:
    """The case without the free loads and the variable actions that lessen an effect, as their factor is then zero."""
    effects = {part: value * influence.of_parts[part] for part, value in case.values.items()}
    relieving = [part for part, effect in effects.items() if part.free and effect < -influence.noise]
    totals: dict[Action, float] = {}
    for part in (part for part in effects if part not in relieving):
        totals[part.action] = totals.get(part.action, 0) + effects[part]
    absent = [action for action, total in totals.items() if action.kind == "variable" and total < -influence.noise]
    return _without(case, absent, [part for part in relieving if part.action not in absent])


def _without(case: Case, actions: Sequence[Action], parts: Sequence[Part]) -> Case:
    if not actions and not parts:
        return case
    kept = {part: names for part, names in case.factors.items() if part.action not in actions and part not in parts}
    names = [action.name for action in actions]
    names += [
        part.sizes + ("" if part.span is None or part.loads[0].start else f" on span {part.span + 1}") for part in parts
    ]
    name = f"{case.name}; without {', '.join(names)}"
    return Case(name, case.cite, kept, {part: case.values[part] for part in kept})


def _arranged(
    sheet: Sheet, line: Line, parts: Sequence[Part], state: State, arrangement: Arrangement, levels: Sequence[bool]
) -> list[Case]:
    senses = list(dict.fromkeys(part.downward for part in parts if part.action.kind == "permanent"))
    found: dict[tuple[float, ...], Case] = {}
    for combination in combinations_of(sheet, state, parts):
        for chosen, pattern in product(product(levels, repeat=len(senses)), patterns_of(line, parts, arrangement)):
            upper = dict(zip(senses, chosen, strict=True))
            factors = {
                part: combination.factors(part.action, part.action.kind != "permanent" or upper[part.downward])
                for part in parts if acts(part, pattern)
            }  # fmt: skip
            words = [describe(combination)]
            if len(levels) > 1 and combination.rule.unfavourable:
                words += [f"{'' if down else 'upward '}G {'sup' if high else 'inf'}" for down, high in upper.items()]
            if len(line.spans) > 1 or len(levels) > 1:
                words.append(describe_pattern(line, pattern))
            case = case_of(sheet, "; ".join(words), combination.rule.cite, factors)
            found.setdefault(tuple(case.values.get(part, 0) for part in parts), case)
    return list(found.values())


def describe(combination: Combination) -> str:
    variable = [action for action in combination.present if action.kind == "variable"]
    return combination.title if len(variable) > 1 or combination.alternatives else combination.rule.name


def describe_pattern(line: Line, pattern: Pattern) -> str:
    if len(line.spans) == 1 or not pattern:
        return "loaded" if pattern else "no downward variable load"
    return "all spans" if len(pattern) == len(line.spans) else numbered("span", (span + 1 for span in pattern))
