"""An input that names other calculations' results: `N_Gk: from C2.N_Gk_base + 2 * B1.R_G_1`."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from reportgen.checks.framework.fields import Linked, Number
from reportgen.checks.framework.model import Inputs, field_facts
from reportgen.engine import STATICS, Citation, Formula, Sheet, Value
from reportgen.engine.digits import show
from reportgen.engine.expression import SYMBOL, Binary, Call, Comparison, Name, Negative, Node, names_in, parse
from reportgen.engine.expression import Number as Constant
from reportgen.engine.trace import Json, step_of
from reportgen.engine.units import UnitError, unit_named
from reportgen.inputs.document import Place
from reportgen.inputs.errors import suggestion

_START = re.compile(r"from\s+(.*)", re.IGNORECASE | re.DOTALL)
# An id with spaces or signs in it goes in quotes. The lookahead keeps 2.e3 a number.
_REFERENCE = re.compile(rf"""(?:"([^"]+)"|'([^']+)'|(\w[\w.-]*))\.(?![eE][+-]?[0-9]+\b)({SYMBOL.pattern})""")
_CONSTANT = re.compile(r"(?<![\w.])([0-9][0-9.]*) +([A-Za-z][\w/]*)")
_NATURES = {"permanent": {"G", "Gk", "g", "gk"}, "variable": {"Q", "Qk", "q", "qk", "Wk"}, "design": {"Ed"}}


@dataclass(frozen=True)
class Source:
    calculation: str
    symbol: str


@dataclass(frozen=True)
class Link:
    place: Place
    field: Number
    text: str
    expression: str
    """With each source under the symbol that it has on the user's sheet."""
    sources: Mapping[str, Source]

    @property
    def key(self) -> str:
        return self.field.symbol or next(part for part in reversed(self.place) if isinstance(part, str))


def find_links(
    model: type[Inputs], given: Mapping[str, Any], complain: Callable[[Place, str], None], place: Place = ()
) -> Iterator[Link | Place]:
    """Each link, or the place of one that was refused."""
    for key, facts in field_facts(model).items():
        value = given.get(key)
        items = [((key, n), item) for n, item in enumerate(value)] if isinstance(value, list) else [((key,), value)]
        for inner, item in items:
            if facts.group and isinstance(item, Mapping):
                yield from find_links(facts.group, item, complain, (*place, *inner))
            elif isinstance(facts.about, Number) and isinstance(item, str) and _START.match(item):
                try:
                    link = _read((*place, *inner), facts.about, item)
                    _keep_natures_apart(link, str(given.get("action", "")).lower())
                except ValueError as error:
                    complain((*place, *inner), str(error))
                    yield (*place, *inner)
                else:
                    yield link


def _read(place: Place, field: Number, text: str) -> Link:
    sources: dict[str, Source] = {}

    def name(match: re.Match[str]) -> str:
        source = Source(match[1] or match[2] or match[3], match[4])
        symbol = f"{source.symbol}_{re.sub('[^A-Za-z0-9]', '', source.calculation) or 'x'}"
        while sources.setdefault(symbol, source) != source:
            symbol += "x"
        return symbol

    expression = _REFERENCE.sub(name, text.split(maxsplit=1)[1].replace("×", "*").replace("−", "-"))
    expression = _CONSTANT.sub(r"\1[\2]", expression)
    tree = parse(expression)
    if isinstance(tree, Comparison) or not sources or set(names_in(tree)) != set(sources):
        raise ValueError(f"'{text}' should name results by calculation and symbol, as in: from B1.R_G_1")
    return Link(place, field, text, expression, sources)


def _nature(symbol: str) -> str | None:
    if symbol.startswith(("E_d_", "E_EQU_", "E_acc_")):
        return "design"
    return next((nature for nature, marks in _NATURES.items() if marks & set(symbol.split("_"))), None)


def _terms(node: Node | Comparison, factored: bool = False) -> Iterator[tuple[str, bool]]:
    """The symbols that are simply added up, and whether a plain number scales each."""
    match node:
        case Name(name):
            yield name, factored
        case Negative(operand):
            yield from _terms(operand, factored)
        case Call("min" | "max" | "abs", arguments):
            yield from (term for argument in arguments for term in _terms(argument, factored))
        case Binary("+" | "-", left, right):
            yield from (*_terms(left, factored), *_terms(right, factored))
        case Binary("*", Constant(_, ""), other) | Binary("*" | "/", other, Constant(_, "")):
            yield from _terms(other, True)


def _keep_natures_apart(link: Link, action: str) -> None:
    """A load under the wrong factor, or under none, would pass unnoticed."""
    wanted = action if action in _NATURES else _nature(link.key)
    for symbol, source in link.sources.items():
        found = _nature(source.symbol)
        if not wanted or not found or found == wanted:
            continue
        if wanted != "design":
            raise ValueError(f"takes a {wanted} load, but {source.calculation}.{source.symbol} is a {found} value")
        if (symbol, False) in _terms(parse(link.expression)):
            raise ValueError(f"takes a design value, but {source.calculation}.{source.symbol} has no load factor")


@dataclass(frozen=True)
class Followed:
    """A link with its sources' steps found and its value worked out."""

    link: Link
    steps: Mapping[str, Json]
    formula: Formula
    value: Linked

    def show(self, sheet: Sheet) -> None:
        page = sheet.scope()
        for symbol, step in self.steps.items():
            calculation = self.link.sources[symbol].calculation
            cite = Citation(f"calculation {calculation},", f"line {step['id'].rpartition('.')[2]}")
            page.carry(symbol, step, cite=cite, calculation=calculation)
        page.evaluate(self.formula)


def follow(link: Link, done: Mapping[str, Json]) -> Followed:
    """Raises KeyError for a result that is not there, UnitError, or NoResult."""
    steps = {symbol: _result(done[source.calculation], source.symbol) for symbol, source in link.sources.items()}
    units = list(dict.fromkeys(link.field.units_for([step["unit"] for step in steps.values()])))
    for unit in units:
        formula = Formula(f"{link.key} = {link.expression}", title=link.field.title, unit=unit, cite=STATICS)
        operands = [Value(steps[n]["id"], n, steps[n]["value"], steps[n]["unit"], "") for n in formula.names]
        try:
            _refuse_per_length_mismatch(formula, operands)
            value = formula.work(operands, False).value
        except UnitError:
            if unit == units[-1]:
                raise
        else:
            break
    return Followed(link, steps, formula, Linked(f"{show(value, 15)} {unit}".strip(), link.text))


def _refuse_per_length_mismatch(formula: Formula, operands: list[Value]) -> None:
    """kNm/m has the dimensions of a force, so the unit check alone would let it through."""
    bare = dict(_terms(parse(formula.expression)))
    for operand in operands:
        if operand.symbol in bare and not unit_named(operand.unit).measures_same(unit_named(formula.unit)):
            raise UnitError(f"the result is in {operand.unit or 'no unit'}, but {formula.unit or 'a ratio'} is wanted")


def _result(calculation: Json, symbol: str) -> Json:
    results = calculation["results"]
    if symbol not in results:
        if "cases" in calculation and any(step.get("symbol") == symbol for step in calculation["steps"]):
            raise KeyError(f"{calculation['id']} has no one {symbol}: it differs between load cases")
        raise KeyError(f"{calculation['id']} has no result {symbol}{suggestion(symbol, results)}")
    return step_of(calculation, results[symbol])


def with_value(given: Any, place: Place, value: Linked) -> Any:
    """A copy with one value changed, since YAML aliases may share the original."""
    if not place:
        return value
    copy = list(given) if isinstance(given, list) else dict(given)
    copy[place[0]] = with_value(given[place[0]], place[1:], value)  # type: ignore[index]
    return copy
