"""The load cases of a column or wall: given as design forces, or combined from characteristic loads."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

from reportgen.checks.framework.model import Problem
from reportgen.codes.en1990.combinations import Action, Category, Expression, combinations
from reportgen.codes.en1992_1_1 import EC2
from reportgen.engine import STATICS, Citation, Column, Sheet
from reportgen.engine.cases import work_governing_case

MOST_CASES = 200


@dataclass(frozen=True)
class LoadCase:
    name: str
    define: Callable[[Sheet], None]
    """Puts the case's design effects on a sheet."""


@dataclass(frozen=True)
class Effect:
    """A design effect. Its characteristic parts are named with Gk, Qk and Wk in place of Ed."""

    symbol: str
    title: str
    unit: str

    def part(self, label: str) -> str:
        return self.symbol.replace("Ed", label)


@dataclass(frozen=True)
class _Variant:
    """For the axial load and for the moments: whether permanent load is at its upper factor, and imposed load acts."""

    name: str
    axial: tuple[bool, bool]
    moments: tuple[bool, bool]


_AS_COMBINED = _Variant("", (True, True), (True, True))
_FAVOURABLE = _Variant(", permanent favourable", (False, True), (False, True))
_LEAST_AXIAL = _Variant(", least axial load", (False, False), (True, True))
_AXIAL_ONLY = _Variant(", no imposed moments", (True, True), (True, False))


def repeated_names(names: Sequence[str]) -> Iterator[Problem]:
    for index, name in enumerate(names):
        if name in names[:index]:
            yield ("cases", index, "name"), "is the name of an earlier case"


def work_cases(
    sheet: Sheet, cases: Sequence[LoadCase], check: Callable[[Sheet], object], cite: Citation
) -> list[Sheet]:
    """Checks every case and works the worst."""

    def procedure(index: int, page: Sheet) -> None:
        cases[index].define(page)
        check(page)

    names = [f"{number}. {case.name}" for number, case in enumerate(cases, 1)]
    return work_governing_case(sheet, names, procedure, cite=cite)


def tabulate_cases(sheet: Sheet, pages: Sequence[Sheet], *moments: str) -> None:
    """The axial force and the named moments of each case, where there are several."""
    columns = [Column("Case"), Column(symbol="N_Ed", unit="kN"), *(Column(symbol=each, unit="kNm") for each in moments)]
    rows = [
        [str(number), *(page[name] if name in page else None for name in ("N_Ed", *moments))]
        for number, page in enumerate(pages, 1)
    ]
    if len(rows) > 1:
        sheet.table("Design forces and resistances of every case", columns, rows, cite=EC2.clause("6.1"))


def export_governing(sheet: Sheet, pages: Sequence[Sheet], *symbols: str) -> None:
    """Those of the symbols that the governing case gives become results of the sheet."""
    governing = next(page for page in pages if page.log is sheet.log)
    sheet.alias(**{name: governing.value(name) for name in symbols if name in governing})


def given_cases(sheet: Sheet, symbols: Sequence[str], names: Sequence[str] | None) -> list[LoadCase]:
    """The listed cases, or with no `names` the one case whose effects are already on the sheet."""

    def case(number: int, name: str) -> LoadCase:
        values = {each: sheet.value(f"{each}_{number}") for each in symbols if f"{each}_{number}" in sheet}
        return LoadCase(name, lambda page: page.alias(**values))

    if names is None:
        return [LoadCase("As given", lambda page: None)]
    return [case(number, name) for number, name in enumerate(names, 1)]


Terms = Mapping[str, tuple[int, tuple[str, ...]]]
"""The sign of each characteristic value in a sum, and the parameters that multiply it."""


def _sum(terms: Terms) -> str:
    signed = (f"{'+' if sign > 0 else '-'} {' * '.join((*names, symbol))}" for symbol, (sign, names) in terms.items())
    return " ".join(signed).removeprefix("+ ") or "0"


def has_effect(sheet: Sheet, symbol: str) -> bool:
    return symbol in sheet and sheet[symbol] != 0


def combined_cases(
    sheet: Sheet, effects: Sequence[Effect], category: Category | None, expression: Expression
) -> list[LoadCase]:
    """The first effect is the axial load, whose permanent part is also on the sheet at the base.

    Permanent load takes its upper and its lower factor, imposed load comes and goes, and wind acts either way. The
    least axial load is also paired with the greatest moments, since the two may come from different floors.
    """
    axial = effects[0]
    sheet.assume("Imposed load is one action, with no reduction for area or storeys; wind is one, acting either way.")
    permanent = Action("permanent", "permanent")
    imposed, wind = Action("imposed", "variable", category), Action("wind", "variable", "wind")
    acts = {label: any(has_effect(sheet, each.part(label)) for each in effects) for label in ("Qk", "Wk")}
    bends = any(has_effect(sheet, each.part(label)) for each in effects[1:] for label in ("Gk", "Qk", "Wk"))
    variants = [_AS_COMBINED, *([_FAVOURABLE] if bends or acts["Wk"] else []), *([_LEAST_AXIAL] if bends else [])]
    variants += [_AXIAL_ONLY] if any(has_effect(sheet, each.part("Qk")) for each in effects[1:]) else []
    found: dict[tuple[float, ...], LoadCase] = {}
    for loaded, sense in product((True, False) if acts["Qk"] else (False,), (0, 1, -1) if acts["Wk"] else (0,)):
        present = [permanent, *([imposed] if loaded else []), *([wind] if sense else [])]
        for combination, variant in product(combinations(sheet, expression, present), variants):
            sums = {}
            for effect in effects:
                heavy, imposed_acts = variant.axial if effect is axial else variant.moments
                parts = {
                    effect.part("Gk") + ("_base" if effect is axial and heavy else ""): (
                        1, combination.factors(permanent, heavy),
                    ),
                    effect.part("Qk"): (1, combination.factors(imposed, imposed_acts)),
                    effect.part("Wk"): (sense, combination.factors(wind)),
                }  # fmt: skip
                sums[effect] = {
                    symbol: (sign, names)
                    for symbol, (sign, names) in parts.items()
                    if names is not None and has_effect(sheet, symbol)
                }
            values = tuple(
                sum(
                    sign * math.prod(sheet[each] for each in (*names, symbol))
                    for symbol, (sign, names) in terms.items()
                )
                for terms in sums.values()
            )
            name = combination.title + (", no imposed load" if acts["Qk"] and not loaded else "")
            name += {0: "", 1: ", wind as given", -1: ", wind reversed"}[sense] + variant.name
            found.setdefault(values, _combined(name, sums, combination.rule.cite))
    return list(found.values())


def _combined(name: str, sums: Mapping[Effect, Terms], cite: Citation) -> LoadCase:
    def define(page: Sheet) -> None:
        for index, (effect, terms) in enumerate(sums.items()):
            if terms or not index:
                page.compute(f"{effect.symbol} = {_sum(terms)}", title=effect.title, unit=effect.unit, cite=cite)

    return LoadCase(name, define)


def sustained_effects(sheet: Sheet, effects: Sequence[Effect], category: Category | None) -> None:
    """Gives each effect that has one its quasi-permanent value, named with Eqp. Wind is left out."""
    permanent, imposed = Action("permanent", "permanent"), Action("imposed", "variable", category)
    (combination,) = combinations(sheet, "quasi-permanent", [permanent, imposed])
    for effect in effects:
        parts = {permanent: effect.part("Gk") + ("_base" if effect is effects[0] else ""), imposed: effect.part("Qk")}
        parts = {action: symbol for action, symbol in parts.items() if has_effect(sheet, symbol)}
        if parts or effect is effects[0]:
            text = f"{effect.part('Eqp')} = {combination.sum_of(parts)}"
            sheet.compute(text, title=f"{effect.title}, quasi-permanent", unit=effect.unit, cite=combination.rule.cite)


def loads_at_base(sheet: Sheet, axial: Effect, weight: str | None) -> None:
    """Gives the characteristic axial loads at the base, for the member below. `weight` is the self-weight's formula."""
    for label, kind in (("Gk", "Permanent"), ("Qk", "Imposed"), ("Wk", "Wind")):
        top = axial.part(label)
        if top in sheet or label != "Wk":
            text = (top if top in sheet else "0") + (f" + {weight}" if weight and label == "Gk" else "")
            sheet.compute(f"{top}_base = {text}", title=f"{kind} load at the base", unit=axial.unit, cite=STATICS)
