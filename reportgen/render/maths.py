"""Typesets a trace's formulas as spans, which lay out quickly, wrap, and can be searched.

Brackets come from the tree. A fraction is stacked where it has room; inside another, a root or a power,
or when it is too long for the column, it takes a slash.
"""

import re
from collections.abc import Mapping
from functools import lru_cache

from markupsafe import Markup, escape

from reportgen.engine.expression import (
    ATOM,
    PI,
    POWER,
    PRODUCT,
    SIGN,
    Binary,
    Call,
    Comparison,
    Name,
    Negative,
    Node,
    Number,
    names_in,
    parse,
    precedence,
    walk,
)
from reportgen.engine.trace import Json
from reportgen.render import notation

RELATIONS = {"<=": "≤", "<": "&lt;", ">=": "≥", ">": "&gt;", "==": "="}
_OPPOSITES = {"<=": "&gt;", "<": "≥", ">=": "&lt;", ">": "≤", "==": "≠"}
_FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
# In characters, about what the column holds on one line.
_WIDEST_STACK = 54
_WIDEST_ROOT = 44
_ALL_ONES = str.maketrans("023456789", "111111111")
_HAS_EXPONENT = re.compile(r"[1.][eE]")
_DIGITS = re.compile(r"[0-9]+")


def _width(node: Node) -> float:
    total = 0.0
    for each in walk(node):
        match each:
            case Name(name):
                total += 1.2 + 0.7 * len(name.partition("_")[2])
            case Number(text, unit):
                total += len(text) + len(unit) + (3 if "e" in text else 0)
            case Call(function):
                total += len(function) + 2
            case _:
                total += 2.6
    return total


def _binding(node: Node) -> int:
    """As `precedence`, but 1.2e-5 prints as a product, and 20 mm or cot θ as two words."""
    if isinstance(node, Number) and node != PI and "e" in node.text.lower():
        return PRODUCT
    if isinstance(node, Number) and node.unit:
        return POWER
    is_two_words = isinstance(node, Name) and node.name.split("_")[0] in ("cot", "tan", "sin", "cos")
    return POWER if is_two_words else precedence(node)


def _starts_with_digit(node: Node) -> bool:
    while isinstance(node, Binary) and precedence(node.left) >= precedence(node):
        node = node.left
    return isinstance(node, Number) and node != PI


def _bracket(html: str, pair: str = "()") -> str:
    if 'class="f"' in html:
        return f'<span class="t">{pair[0]}</span>{html}<span class="t">{pair[1]}</span>'
    return f"{pair[0]}{html}{pair[1]}"


class _Typesetter:
    """Leaves a numbered slot for each symbol, so that one typesetting serves wherever its links lead."""

    def __init__(self, names: tuple[str, ...]) -> None:
        self.names = names

    def set(self, node: Node, stack: bool = True) -> str:
        match node:
            case Number(text, unit):
                return "π" if node == PI else notation.quantity(text, unit)
            case Name(name):
                return f"{{{self.names.index(name)}}}"
            case Negative(operand):
                return f"−{self.operand(operand, PRODUCT, stack, leading=False)}"
            case Binary("**", left, right):
                return f"{self.operand(left, ATOM, False)}<sup>{self.set(right, False).replace(' / ', '/')}</sup>"
            case Binary("/", left, right):
                if self.stacks(node, stack):
                    return f'<span class="f"><span>{self.set(left, False)}</span>{self.set(right, False)}</span>'
                return f"{self.operand(left, PRODUCT, False, leading=False)} / {self.operand(right, SIGN, False, leading=False)}"
            case Binary("*", left, right):
                after_slash = isinstance(left, Binary) and left.operator == "/" and not self.stacks(left, stack)
                first = self.operand(left, POWER if after_slash else PRODUCT, stack, leading=False)
                is_clear = self.names and not _starts_with_digit(right)
                least = PRODUCT if isinstance(right, Number) or self.stacks(right, stack) else SIGN
                sign = " " if is_clear else " ×\u00a0"
                return f"{first}{sign}{self.operand(right, least, stack, leading=False)}"
            case Binary(operator, left, right):
                sign = "+" if operator == "+" else "−"
                return f"{self.set(left, stack)} {sign}\u00a0{self.operand(right, PRODUCT, stack, leading=False)}"
        return self.call(node, stack)

    def stacks(self, node: Node, stack: bool) -> bool:
        if not (stack and isinstance(node, Binary) and node.operator == "/"):
            return False
        return max(_width(node.left), _width(node.right)) <= _WIDEST_STACK

    def operand(self, node: Node, least: int, stack: bool, leading: bool = True) -> str:
        html = self.set(node, stack)
        return _bracket(html) if _binding(node) < least or (isinstance(node, Negative) and not leading) else html

    def call(self, node: Call, stack: bool) -> str:
        first = node.arguments[0]
        if node.function == "sqrt":
            inner = self.set(first, False)
            return f'√<span class="r">{inner}</span>' if _width(first) <= _WIDEST_ROOT else f"√({inner})"
        inner = "; ".join(self.set(argument, stack) for argument in node.arguments)
        if node.function in ("sin", "cos", "tan", "cot") and isinstance(first, Number) and not first.unit:
            inner += "°"
        if node.function == "abs":
            return _bracket(inner, "||")
        return _FUNCTION_NAMES.get(node.function, node.function) + _bracket(inner)


@lru_cache(maxsize=8192)
def _typeset(text: str) -> tuple[tuple[str, ...], tuple[tuple[str, str], ...]]:
    """Each side of an expression, and the name and symbol that fill each of its slots."""
    tree = parse(text)
    names = names_in(tree)
    sides = (tree.left, tree.right) if isinstance(tree, Comparison) else (tree,)
    symbols = tuple((name, f"{notation.symbol(name)}") for name in names)
    return tuple(_Typesetter(names).set(side) for side in sides), symbols


def _sides(text: str, links: Mapping[str, str]) -> list[str]:
    """`links` holds anchors of our own making."""
    sides, symbols = _typeset(text)
    filled = [f'<a href="#{links[name]}">{symbol}</a>' if name in links else symbol for name, symbol in symbols]
    return [side.format(*filled) for side in sides]


@lru_cache(maxsize=8192)
def _is_single(text: str) -> bool:
    tree = parse(text)
    return isinstance(tree.operand if isinstance(tree, Negative) else tree, Number)


@lru_cache(maxsize=8192)
def _blanks(shape: str) -> str:
    return _DIGITS.sub("%s", _sides(shape, {})[0])


def _numbers(text: str) -> str:
    """Empty for a lone number. Lines that differ only in their digits are typeset once."""
    shape = text.translate(_ALL_ONES)
    if _is_single(shape):
        return ""
    return _sides(text, {})[0] if _HAS_EXPONENT.search(shape) else _blanks(shape) % tuple(_DIGITS.findall(text))


def _pieces(*pieces: str) -> Markup:
    """Each piece stays together, so a long line breaks before an equals sign and not in mid-formula."""
    return Markup(" ".join([f'<span class="p">{piece}</span>' for piece in pieces]))


def value_line(step: Json, links: Mapping[str, str]) -> Markup:
    """symbol = formula = numbers = result, without the parts that would only repeat their neighbour."""
    symbol, result = notation.symbol(step["symbol"]), f"<b>{notation.quantity(step['shown'], step['unit'])}</b>"
    numbers = _numbers(step["numbers"]) if "formula" in step else ""
    if "formula" not in step or (not numbers and _is_single(step["formula"])):
        return Markup(f"{symbol} = {result}")
    first, *rest = filter(None, (_sides(step["formula"], links)[0] if step["uses"] else "", numbers, result))
    return _pieces(f"{symbol} = {first}", *[f"= {each}" for each in rest])


def comparison_line(step: Json, links: Mapping[str, str]) -> Markup:
    """The condition as asked, then its numbers with the relation that they really have."""
    holds = step.get("passed", step.get("holds"))
    asked = f" {RELATIONS[step['relation']]} ".join(_sides(step["formula"], links))
    sides = []
    for numbers, shown in zip(
        step["numbers"].split(f" {step['relation']} "), (step["left"], step["right"]), strict=True
    ):
        result = f"<b>{notation.quantity(shown, step['unit'])}</b>"
        working = "" if numbers.replace("(-", "(") == f"abs({shown})" else _numbers(numbers)
        sides.append(f"{working} = {result}" if working else result)
    mark = "?" if step["kind"] == "condition" else ":"
    return _pieces(
        f"{asked}\u00a0{mark}\u00a0", sides[0], f"{(RELATIONS if holds else _OPPOSITES)[step['relation']]} {sides[1]}"
    )


def definition(step: Json) -> Markup:
    """What a national parameter is, whatever it came to on one sheet."""
    if "formula" in step:
        return Markup(f"{notation.symbol(step['symbol'])} = {_sides(step['formula'], {})[0]}")
    return value_line(step, {}) if "symbol" in step else escape(step["text"])
