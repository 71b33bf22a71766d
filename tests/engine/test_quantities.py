import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.engine.quantities import QuantityError, read_quantity
from reportgen.engine.units import measure, usual_units


@pytest.mark.parametrize(
    ("text", "unit", "base"),
    [
        ("450 mm", "mm", 450), ("0,45 m", "mm", 450), ("1,5 m", "mm", 1500), (".5m", "mm", 500), ("0,450 m", "mm", 450),
        ("0.035 m", "mm", 35), ("30 CM", "mm", 300), ("1 200 mm", "mm", 1200), ("1\u202f473 mm²", "mm2", 1473),
        ("14.73 cm^2", "mm2", 1473), ("1,200.5 mm", "mm", 1200.5), ("1.200,5 mm", "mm", 1200.5),
        ("1,200,000 N", "kN", 1.2e6), ("1'200 mm", "mm", 1200), ("−5 kN", "kN", -5000), ("+5 kn", "kN", 5000),
        ("80KN", "kN", 80e3), ("1.5e3 N", "kN", 1500), ("2 MN", "kN", 2e6), ("3 kNm", "kNm", 3e6),
        ("3 kN.m", "kNm", 3e6), ("3 kN m", "kNm", 3e6), ("3 kN·m", "kNm", 3e6), ("500 N/mm²", "MPa", 500),
        ("210 kN/m2", "kPa", 0.21), ("0.2 GPa", "MPa", 200), ("12 kN/m", "kN/m", 12), ("25 kN/m3", "kN/m3", 25e-6),
        ("393 mm2/m", "mm2/m", 0.393), ("40 kNm/m", "kNm/m", 40e3), ("80 %", "", 0.8), ("3.5‰", "", 0.0035),
        ("45°", "deg", 45), ("12 hours", "days", 0.5), ("010", "", 10), ("2 MNm2", "MNm2", 2e12),
    ],
)  # fmt: skip
def test_a_quantity_is_read_as_typed(text, unit, base):
    assert read_quantity(text, unit) == base


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("1,200 mm", "mm", "could mean 1200 or 1.200"), ("450", "mm", "has no unit"), ("450 kN", "mm", "wrong kind"),
        ("5 kN", "kNm", "wrong kind"), ("5 kNm/m", "kN", "wrong kind"), ("5 mm", "mm2/m", "wrong kind"),
        ("5 mN", "kN", "not a known unit"), ("5 ft", "mm", "not a known unit"), ("2 mm", "", "plain number"),
        ("9**9**9 mm", "mm", "not a known unit"), ("nan mm", "mm", "not a number"), ("1e999 mm", "mm", "too large"),
        ("1.2.3 mm", "mm", "not a number"), ("12 34 mm", "mm", "not one number"), ("1 2345 mm", "mm", "not a number"),
        ("", "mm", "not a number"), ("5 kN/", "kN", "not a known unit"), ("1:30", "", "not a known unit"),
        ("5 1", "", "not one number"), ("1 1/2 m", "mm", "not a known unit"), ("3/4", "", "not a known unit"),
    ],
)  # fmt: skip
def test_what_is_doubtful_is_refused_with_its_cause(text, unit, cause):
    with pytest.raises(QuantityError, match=cause):
        read_quantity(text, unit)


@settings(derandomize=True, max_examples=400, deadline=None)
@given(st.text("0123456789.,-+e mkN/^²%*'", max_size=12), st.sampled_from(["mm", "kN", "", "kN/m"]))
def test_any_text_is_a_finite_number_or_a_refusal(text, unit):
    try:
        value = read_quantity(text, unit)
    except QuantityError as error:
        assert str(error)
    else:
        assert abs(value) <= 1e24


def test_the_table_of_usual_units_is_what_pint_gives():
    assert usual_units() == {expression: measure(expression) for expression in usual_units()}
