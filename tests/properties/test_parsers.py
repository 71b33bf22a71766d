import random

import pytest

from reportgen.engine.arithmetic import FUNCTIONS
from reportgen.engine.expression import ExpressionError, parse
from tests.properties import parsers

PIECES = {
    parsers.quantity: [*"0123456789.,+-−' eE/^²%°", "000", "e308", "e-999", "mm", "m", "kN", "N/", "**", "٣", "\n"],
    parsers.bars: [*"0123456789HTBØxX+@-/ ", "H10", "H20", "@200", "no.", " c/c", "at", "mm", "ſ", "٣"],
    parsers.formula: [
        *"abLNt019.,()()+-*/<>=[]e_ ", "**", "<=", "==", "pi", "sqrt(", "min(", "cot(", "ln(", "exp(", "abs(", "[mm]",
        "[m]", "[%]", "[days]", "1e308", "1e-320", "lambda", " if ", "9**9",
    ],
}  # fmt: skip


@pytest.mark.parametrize("holds", PIECES, ids=lambda holds: holds.__name__)
def test_any_text_is_read_soundly_or_refused(holds):
    draw = random.Random(1992)
    for _ in range(20_000):
        holds("".join(draw.choices(PIECES[holds], k=draw.randint(1, 8))))


LEAVES = [
    *parsers.OPERANDS,
    "0",
    "1",
    "2",
    "0.5",
    "1e299",
    "1e999",
    "1e-299",
    "0[mm]",
    "20[mm]",
    "3[days]",
    "5[%]",
    "pi",
]


def well_formed(draw, depth):
    if depth == 0 or draw.random() < 0.2:
        return draw.choice(LEAVES)
    first, second = (well_formed(draw, depth - 1) for _ in range(2))
    operator, function = draw.choice(["+", "-", "*", "/", "**"]), draw.choice([*FUNCTIONS])
    call = f"{function}({first}, {second})" if function in ("min", "max") else f"{function}({first})"
    return draw.choice([f"({first} {operator} {second})", f"{first} {operator} {second}", f"-{first}", call])


def test_any_well_formed_formula_keys_in_to_its_result_or_is_refused():
    draw = random.Random(2004)
    for _ in range(2500):
        parsers.formula(well_formed(draw, 3))
        parsers.formula(f"{well_formed(draw, 2)} {draw.choice(['<=', '>', '=='])} {well_formed(draw, 2)}")


@pytest.mark.parametrize("text", ["1e999 / 1e299", "1e-999 * 1e299"])
def test_a_constant_beyond_floating_point_is_refused_and_not_rounded(text):
    with pytest.raises(ExpressionError, match="too large or too small"):
        parse(text)
