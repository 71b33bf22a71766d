"""The factor beta for a reaction that is off the centre of its control perimeter, 6.4.3(3) to (6).

M_Ed_1 moves the reaction along c_1 and M_Ed_2 along c_2. Across a free edge, positive is into the slab.
"""

from reportgen.codes.en1992_1_1 import EC2
from reportgen.codes.en1992_1_1.punching_perimeters import Plan, take_off_openings
from reportgen.engine import GEOMETRY, STATICS, Condition, Formula, Sheet

_TITLE = "Eccentricity factor"
_TABLE = EC2.clause("6.4.3(3)", table="6.1")
_REDUCED = EC2.clause("6.4.3(4), (5)", figure="6.20")

SIMILAR_SPANS = Condition("span_ratio <= 1.25", title="Adjacent spans are alike", cite=EC2.clause("6.4.3(6)"))
ECCENTRICITY = Formula("e = M_Ed / V_Ed", title="Eccentricity", unit="mm", cite=STATICS)
SIDE_RATIO = Formula("r_c = c_1 / c_2", title="Ratio of the column's sides", cite=_TABLE)
SIDE_RATIO_AT_EDGE = Formula("r_c = c_1 / (2 * c_2)", title=SIDE_RATIO.title, cite=EC2.clause("6.4.3(4)"))
MOMENT_SHARE = Formula(
    "k_M = min(max(0.3 + 0.3 * r_c, 0.45), 0.5 + 0.1 * max(r_c, 1), 0.8)",
    title="Share of the moment taken in shear, interpolated", cite=_TABLE,
)  # fmt: skip
MODULUS = Formula(
    "W = c_1**2 / 2 + c_1 * c_2 + 2 * c_2 * r + 4 * r**2 + pi * r * c_1",
    title="Modulus of the perimeter", unit="m2", cite=EC2.clause("6.4.3(3)", expression="6.41"),
)  # fmt: skip
ONE_AXIS = Formula("beta = 1 + k_M * abs(e) * u / W", title=_TITLE, cite=EC2.clause("6.4.3(3)", expression="6.39"))
CIRCULAR = Formula(
    "beta = 1 + 0.6 * pi * sqrt(e_1**2 + e_2**2) / (D + 4 * d)",
    title=_TITLE, cite=EC2.clause("6.4.3(3)", expression="6.42"),
)  # fmt: skip
PERIMETER_WIDTH = Formula("b = c + 4 * d", title="Width of the basic perimeter", unit="mm", cite=GEOMETRY)
BOTH_AXES = Formula(
    "beta = max(1 + 1.8 * sqrt((e_1 / b_2)**2 + (e_2 / b_1)**2), beta_1, beta_2)",
    title=f"{_TITLE}, no less than for either moment alone", cite=EC2.clause("6.4.3(3)", expression="6.43"),
)  # fmt: skip
INWARDS = Condition("e >= 0", title="Eccentricity towards the interior", cite=EC2.clause("6.4.3(4), (5)"))
REDUCED_AT_EDGE = Formula(
    "u_1_red = c_2 + min(3 * d, c_1) + 2 * pi * d", title="Reduced perimeter", unit="mm", cite=_REDUCED
)
REDUCED_AT_CORNER = Formula(
    "u_1_red = min(1.5 * d, c_1 / 2) + min(1.5 * d, c_2 / 2) + pi * d",
    title=REDUCED_AT_EDGE.title, unit="mm", cite=_REDUCED,
)  # fmt: skip
MODULUS_AT_EDGE = Formula(
    "W_1 = c_2**2 / 4 + c_1 * c_2 + 4 * c_1 * d + 8 * d**2 + pi * d * c_2",
    title=MODULUS.title, unit="m2", cite=EC2.clause("6.4.3(4)", expression="6.45"),
)  # fmt: skip
AT_EDGE = Formula(
    "beta = u / u_1_red + k_M * u / W_1 * abs(e_2)", title=_TITLE, cite=EC2.clause("6.4.3(4)", expression="6.44")
)
AT_CORNER = Formula("beta = u / u_1_red", title=_TITLE, cite=EC2.clause("6.4.3(5)", expression="6.46"))
REDUCED_START = {
    position: Formula(f"p_start = {text}", title="From x to its start", unit="mm", cite=_REDUCED)
    for position, text in {"edge": "-u_1_red_all / 2", "corner": "c_2 / 2 - min(1.5 * d, c_2 / 2)"}.items()
}
REDUCED_END = Formula("p_end = p_start + u_1_red_all", title="From x to its end", unit="mm", cite=_REDUCED)
AT_EDGE_WITH_OPENINGS = Formula(
    "beta = max(u_1 / u_1_red, u / u_1_red_all) + k_M * u / W_1 * abs(e_2)",
    title=f"{_TITLE}, no less than without the openings", cite=AT_EDGE.cite,
)  # fmt: skip
AT_CORNER_WITH_OPENINGS = Formula(
    "beta = max(u_1 / u_1_red, u / u_1_red_all)", title=AT_EDGE_WITH_OPENINGS.title, cite=AT_CORNER.cite
)


def approximate_factor(sheet: Sheet, plan: Plan) -> None:
    """Gives beta. Checks span_ratio, the longer adjacent span over the shorter, where the sheet has it."""
    sheet.assume("Lateral stability does not rely on frame action between slab and columns, 6.4.3(6).")
    if "span_ratio" in sheet:
        sheet.limit(SIMILAR_SPANS, "The spans differ too much for the approximate factor. Give the moments.")
    else:
        sheet.assume("Adjacent spans differ in length by no more than 25 %, 6.4.3(6).")
    sheet.alias(beta=sheet.value(f"beta_{plan.position}"))


def factor_from_moments(sheet: Sheet, plan: Plan) -> None:
    """Needs V_Ed, M_Ed_1, M_Ed_2 and the perimeters. Gives beta."""
    page = sheet.scope(u="u_1_all")
    for n in "12":
        page.evaluate(ECCENTRICITY, symbol=f"e_{n}", title=f"Eccentricity along {'xy'[n == '2']}", M_Ed=f"M_Ed_{n}")
    if plan.shape == "circular":
        page.evaluate(CIRCULAR)
    elif plan.position == "internal":
        _internal(page)
    else:
        for name in ("e_1", "e_2") if plan.position == "corner" else ("e_1",):
            page.limit(
                INWARDS,
                "The reaction is eccentric towards a free edge. Work out (6.39) about the centroid of the "
                "perimeter and give the result as beta.",
                e=name,
            )
        _at_free_edge(page, plan)
    sheet.alias(beta=page.value("beta"))


def _at_free_edge(sheet: Sheet, plan: Plan) -> None:
    edge, shaded = plan.position == "edge", bool(plan.sectors(sheet["r_1"]))
    sheet.evaluate(REDUCED_AT_EDGE if edge else REDUCED_AT_CORNER, symbol="u_1_red_all" if shaded else "u_1_red")
    if shaded:
        # The reduced perimeter carries the whole force, and an opening can take a greater share of it than of u_1.
        sheet.evaluate(REDUCED_START[plan.position], REDUCED_END)
        take_off_openings(sheet, plan, "u_1_red", "r_1", ("p_start", "p_end"))
    if edge:
        sheet.evaluate(SIDE_RATIO_AT_EDGE, MOMENT_SHARE, MODULUS_AT_EDGE, AT_EDGE_WITH_OPENINGS if shaded else AT_EDGE)
    else:
        sheet.evaluate(AT_CORNER_WITH_OPENINGS if shaded else AT_CORNER)


def _internal(sheet: Sheet) -> None:
    axes = [n for n in "12" if sheet[f"e_{n}"]] or ["1"]
    for n in axes:
        axis = sheet.scope(c_1=f"c_{n}", c_2="c_2" if n == "1" else "c_1", e=f"e_{n}", r="r_1")
        axis.evaluate(SIDE_RATIO, MOMENT_SHARE, MODULUS)
        symbol = f"beta_{n}" if len(axes) > 1 else "beta"
        axis.evaluate(ONE_AXIS, symbol=symbol, title=f"{_TITLE} along {'xy'[n == '2']}")
        sheet.alias(**{symbol: axis.value(symbol)})
    if len(axes) > 1:
        for n in axes:
            sheet.evaluate(PERIMETER_WIDTH, symbol=f"b_{n}", c=f"c_{n}")
        sheet.evaluate(BOTH_AXES)
