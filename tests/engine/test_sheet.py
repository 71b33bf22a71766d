import pytest

from reportgen.engine import STATICS, Condition, Formula
from reportgen.engine.basis import Basis, Parameter
from reportgen.engine.cases import work_governing_case
from reportgen.engine.expression import ExpressionError, parse
from reportgen.engine.trace import PROGRAM_FAULT, trace_calculation
from tests.support import audit


def formula(text, unit="", **more):
    return Formula(text, title="Line", unit=unit, cite=STATICS, **more)


def condition(text, **more):
    return Condition(text, title="Rule", cite=STATICS, **more)


def traced(procedure, basis=None, **inputs):
    """Inputs are pairs of a value in base units and the unit to print it in."""

    def whole(sheet):
        sheet.exclude("Everything else.")
        for symbol, (value, unit) in inputs.items():
            sheet.input(symbol, value, unit, title=symbol)
        procedure(sheet)

    return trace_calculation({"id": "T"}, basis or Basis("code", "annex"), whole)


def last_line(rule, **inputs):
    calculation = traced(lambda s: s.evaluate(rule) if isinstance(rule, Formula) else s.require(rule), **inputs)
    audit(calculation)
    return calculation["steps"][-1]


def test_units_that_agree_need_no_factor():
    line = last_line(formula("M = w * L**2 / 8", "kNm"), w=(12, "kN/m"), L=(5000, "m"))
    assert (line["numbers"], line["shown"]) == ("12 * 5**2 / 8", "37.5")


def test_unit_factors_are_printed():
    line = last_line(formula("V = v * b * d", "kN"), v=(0.5, "MPa"), b=(300, "mm"), d=(450, "mm"))
    assert (line["numbers"], line["value"]) == ("0.5 * 300 * 450 * 10**-3", 67.5)
    line = last_line(formula("l = L + a + 20[mm]", "mm"), L=(5000, "m"), a=(150, "mm"))
    assert (line["numbers"], line["value"]) == ("5 * 10**3 + 150 + 20", 5170)


def test_an_empirical_formula_takes_its_own_units_whatever_was_printed():
    rule = formula("k = 1 + sqrt(200 / d)", empirical={"d": "mm"})
    assert last_line(rule, d=(800, "m"))["value"] == last_line(rule, d=(800, "mm"))["value"] == 1.5


def test_brackets_come_from_the_tree_and_negative_operands_get_them():
    line = last_line(formula("y = a - (b - a) + b**2"), a=(2, ""), b=(-3, ""))
    assert (line["numbers"], line["value"]) == ("2 - ((-3) - 2) + (-3)**2", 16)


def test_a_subtraction_shows_the_figures_it_needs():
    calculation = traced(lambda s: s.evaluate(formula("a = 1000 + 1 / 3"), formula("b = a - 1000")))
    assert [step["shown"] for step in calculation["steps"]] == ["1000", "0.3333"]
    assert calculation["steps"][1]["numbers"] == "1000.333 - 1000"


def test_cancelling_terms_give_zero_but_a_small_value_stays():
    assert last_line(formula("y = a + b - c"), a=(0.1, ""), b=(0.2, ""), c=(0.3, ""))["shown"] == "0"
    assert last_line(formula("y = a * a"), a=(1e-7, ""))["shown"] == "1e-14"


def test_a_narrow_failure_never_reads_as_one():
    line = last_line(condition("a <= b"), a=(100.04, ""), b=(100, ""))
    assert (line["passed"], line["utilisation_shown"]) == (False, "1.0004")
    calculation = traced(lambda s: (s.evaluate(formula("a = 100 + 1 / 300")), s.require(condition("a <= 100"))))
    assert calculation["steps"][-1]["numbers"] == "100.003 <= 100"


@pytest.mark.parametrize(("relation", "passed"), [("<=", True), (">=", True), ("<", False), (">", False)])
def test_a_limit_met_exactly_is_judged_without_float_noise(relation, passed):
    assert last_line(condition(f"a + b {relation} 0.3"), a=(0.1, ""), b=(0.2, ""))["passed"] is passed


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("y = 1 / (a - 2)", "divides by zero"),
        ("y = sqrt(1 - a)", "square root of a negative"),
        ("y = (1 - a)**0.5", "fractional power"),
        ("y = ln(a - 2)", "logarithm"),
        ("y = asin(a) / 1[deg]", "no angle"),
        ("y = 9**9**9**a", "too large"),
    ],
)
def test_arithmetic_with_no_result_is_incomplete_even_after_a_pass(text, cause):
    calculation = traced(lambda s: (s.require(condition("a <= 3")), s.evaluate(formula(text))), a=(2, ""))
    assert (calculation["status"], calculation["utilisation"]) == ("incomplete", None)
    assert cause in calculation["reasons"][0]


@pytest.mark.parametrize(
    ("text", "unit"),
    [("y = a + f", "mm"), ("y = a", "kN"), ("y = sqrt(f)", "MPa"), ("y = a + 1", "mm"), ("y = sin(a)", "")],
)
def test_a_formula_with_wrong_units_cannot_give_a_value(text, unit):
    calculation = traced(lambda s: s.evaluate(formula(text, unit)), a=(2, "mm"), f=(30, "MPa"))
    assert calculation["status"] == "incomplete"
    assert PROGRAM_FAULT in calculation["reasons"][0] and "UnitError" in calculation["reasons"][0]


@pytest.mark.parametrize(
    "text",
    [
        "a.b",
        "open(a)",
        "a if b else c",
        "'a'",
        "a[b]",
        "[a]",
        "a < b < c",
        "_a",
        "0x10",
        "1j",
        "min(a)",
        "sqrt(x=1)",
        "a // b",
        "True",
    ],
)
def test_only_the_formula_language_parses(text):
    with pytest.raises(ExpressionError):
        parse(text)


def test_zero_resistance_fails_with_no_utilisation():
    calculation = traced(lambda s: s.require(condition("a <= 3"), condition("a <= b")), a=(2, ""), b=(0, ""))
    assert (calculation["status"], calculation["utilisation"]) == ("fail", None)


@pytest.mark.parametrize(("least", "status", "utilisation"), [(2, "pass", 0.5), (3, "fail", 1.5)])
def test_a_detailing_rule_governs_only_when_it_fails(least, status, utilisation):
    rules = condition("a <= 4"), condition(f"a >= {least}", detailing=True)
    calculation = traced(lambda s: s.require(*rules), a=(2, ""))
    assert (calculation["status"], calculation["utilisation"]) == (status, utilisation)


def test_an_edition_replaces_a_formula_and_its_symbol_follows():
    old, new = formula("a = 1"), formula("a_l = 2")
    calculation = traced(
        lambda s: s.evaluate(old, formula("b = 3 * a")), Basis("code", "annex", replacements={old: new})
    )
    assert (calculation["steps"][1]["formula"], calculation["steps"][1]["value"]) == ("3 * a_l", 6)


def test_an_annex_formula_is_reworked_for_each_section_and_printed_once_in_each():
    limit = Parameter("s_max", "s_max", "Limit", STATICS, "mm", "0.75 * d", "source", "primary")

    def procedure(sheet):
        for depth in (400, 200):
            section = sheet.section(f"Depth {depth}")
            section.input("d", depth, "mm", title="Depth")
            section.parameters("s_max", "s_max")

    steps = traced(procedure, Basis("code", "annex", {"s_max": limit}))["steps"]
    assert [step["value"] for step in steps if step.get("symbol") == "s_max"] == [300, 150]


def test_a_symbol_cannot_change_its_value():
    assert "defined twice" in traced(lambda s: s.evaluate(formula("a = 1")), a=(2, ""))["reasons"][0]


@pytest.mark.parametrize(
    ("loads", "status", "worked"),
    [([1, 3, 2], "pass", 3), ([1, 5, 2], "fail", 5), ([3, 0, 1], "incomplete", 0), ([0, 5], "fail", 5)],
)
def test_the_worst_of_many_cases_is_worked_in_full(loads, status, worked):
    def one_case(index, sheet):
        sheet.input("P", loads[index], "", title="Load")
        sheet.evaluate(formula("r = 1 / P"))
        sheet.require(condition("P <= 4"))

    calculation = traced(lambda s: work_governing_case(s, list(map(str, loads)), one_case, cite=STATICS))
    assert calculation["status"] == status
    assert [step["value"] for step in calculation["steps"] if step.get("symbol") == "P"] == [worked]
    assert bool(calculation["reasons"]) == (0 in loads)


def test_a_lesser_case_that_is_incomplete_names_its_section_once():
    def procedure(sheet):
        section = sheet.section("Strength")
        work_governing_case(section, ["A", "B"], lambda index, page: page.incomplete("No."), cite=STATICS)

    assert traced(procedure)["reasons"][0] == "Strength: B: No."
