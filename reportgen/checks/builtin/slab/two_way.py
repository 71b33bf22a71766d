"""A panel on four supported edges, designed by yield lines."""

from reportgen.analysis import elastic_plate, yield_lines
from reportgen.analysis.bars import SpacedBars
from reportgen.analysis.yield_lines import EDGES, YIELD_LINES
from reportgen.checks.builtin.slab.inputs import Slab
from reportgen.checks.common import slab_strips
from reportgen.checks.common.line.loads import PERMANENT, numbered, variable_action
from reportgen.codes.en1990.combinations import extreme
from reportgen.codes.en1992_1_1 import EC2, bending, slab_rules, span_depth
from reportgen.engine import PRACTICE, STATICS, Drawing, Formula, Sheet

FIXITY_RATIO = Formula("i = 4 / 3", title="Moment at a fixed edge over that in the span", cite=PRACTICE)
ORTHOTROPY = Formula("mu_y = max(L_x / L_y, 0.5)", title="Span moment along y over that along x", cite=PRACTICE)
# The exact solution for a clamped square needs 12 % more than the straight-line pattern.
MOMENT_X = Formula(
    "M_Ed_x = 1.15 * M_0", title="Span moment along x, with 15 % for corner levers", unit="kNm", cite=PRACTICE
)
MOMENT_Y = Formula("M_Ed_y = mu_y * M_Ed_x", title="Span moment along y", unit="kNm", cite=YIELD_LINES)
EDGE_MOMENT = Formula("M_Ed_sup = -i * M_span", title="Moment at a fixed edge", unit="kNm", cite=YIELD_LINES)
EDGE_SHEAR = Formula("V_Ed = w_Ed * b * max(a_a, a_b)", title="Greatest shear at an edge", unit="kN", cite=STATICS)
LOADED_WIDTH = Formula(
    "b_r = a * (1 - 4 / 3 * (min(a_a, a_b) / L)**2)", title="Equivalent loaded width", unit="m", cite=STATICS
)
TOP_REACH = Formula(
    "l_top = max(L_r * (k_i - 1) / 2, 0.2 * L)",
    title="Least reach of the top bars, before shift and anchorage", unit="m", cite=YIELD_LINES,
)  # fmt: skip
SUSTAINED = Formula(
    "M_qp = max(beta_el * w_qp * b * L_x**2, abs(M_Ed) * w_qp / w_Ed)",
    title="Size of the quasi-permanent moment: elastic, or in proportion to the design moment if more",
    unit="kNm", cite=elastic_plate.PLATE_THEORY,
)  # fmt: skip
_ENDS = {"x": (1, 2), "y": (3, 4)}
_SYSTEMS: tuple[span_depth.System, ...] = ("simple", "end", "interior")


def check(sheet: Sheet, inputs: Slab) -> None:
    sheet.assume("The load is uniform, and each layer of bars is uniform across the panel.")
    if inputs.fixed_edges:
        sheet.assume("What lies beyond each fixed edge resists that edge's moment, even with no variable load on it.")
        sheet.assume("Top bars at a fixed edge have the reach found below, plus the effective depth and an anchorage.")
        sheet.exclude("Hogging that reaches further into this panel when only its neighbours are loaded.")
    sheet.heading("Kind of member")
    sheet.alias(L_x="L")
    slab_rules.limit_thickness(sheet, "L")
    cracking = slab_rules.needs_crack_control(sheet)
    slab_strips.prepare(sheet, inputs, [inputs.bottom, inputs.bottom_y, inputs.top, inputs.top_y, inputs.corner_bars])
    loads = {PERMANENT: "g_tot", variable_action(inputs.category): "q_k"}
    extreme(sheet, "w_Ed", inputs.expression, loads, title="Design load", unit="kN/m2")
    if cracking:
        extreme(sheet, "w_qp", "quasi-permanent", loads, title="Sustained load", unit="kN/m2")
        sheet.assume("For crack control the panel is an elastic plate, with no rotation at its fixed edges.")
    _moments(sheet, inputs)
    _reactions(sheet)
    main = _direction(sheet, inputs, "x", cracking)
    _direction(sheet, inputs, "y", cracking)
    if main:
        _corners(sheet, inputs, main)


def _moments(sheet: Sheet, inputs: Slab) -> None:
    sheet.heading("Yield-line analysis")
    sheet.note(
        "Each segment turns about its edge. Reduced spans allow for the fixed edges, and for the lighter bars along y, "
        "which leaves a simply supported panel of equal strength each way.",
        cite=EC2.clause("5.6.2(1)"),
    )
    if inputs.fixed_edges and inputs.i is None:
        sheet.evaluate(FIXITY_RATIO)
    if inputs.mu_y is None:
        sheet.evaluate(ORTHOTROPY)
    yield_lines.find_pattern(sheet, inputs.fixed_edges)
    sheet.evaluate(yield_lines.COLLAPSE_MOMENT, MOMENT_X, MOMENT_Y)
    for axis, (first, second) in _ENDS.items():
        if {first, second} & set(inputs.fixed_edges):
            title = f"Moment at a fixed edge, along {axis}"
            sheet.evaluate(EDGE_MOMENT, symbol=f"M_Ed_sup_{axis}", title=title, M_span=f"M_Ed_{axis}")
        title = f"Greatest shear at edges {first} and {second}"
        sheet.evaluate(EDGE_SHEAR, symbol=f"V_Ed_{axis}", title=title, a_a=f"a_{first}", a_b=f"a_{second}")
    sheet.figure("Plan of the panel (mm), with its yield lines; fixed edges are bold", _plan(sheet, inputs))


def _reactions(sheet: Sheet) -> None:
    sheet.heading("Characteristic line reactions")
    sheet.note("Each edge carries its segment. The uniform load given bends and shears a beam on that edge no less.")
    for edge, axis in EDGES.items():
        across = "y" if axis == "x" else "x"
        first, second = _ENDS[across]
        sheet.evaluate(
            LOADED_WIDTH, symbol=f"b_r_{edge}", title=f"Equivalent loaded width, edge {edge}",
            a=f"a_{edge}", a_a=f"a_{first}", a_b=f"a_{second}", L=sheet.value(f"L_{across}"),
        )  # fmt: skip
        for letter, load, kind in (("G", "g_tot", "Permanent"), ("Q", "q_k", "Variable")):
            text = f"r_{letter}_{edge} = {load} * b_r_{edge}"
            sheet.compute(text, title=f"{kind} load on edge {edge}", unit="kN/m", cite=STATICS)


def _direction(sheet: Sheet, inputs: Slab, axis: str, cracking: bool) -> Sheet | None:
    """Returns the sheet of the bottom bars."""
    fixed = [edge for edge in _ENDS[axis] if edge in inputs.fixed_edges]
    bottom, top = (inputs.bottom, inputs.top) if axis == "x" else (inputs.bottom_y, inputs.top_y)
    under, over = (None, None) if axis == "x" else (inputs.bottom, inputs.top)
    shared = sheet.scope(M_span=f"M_Ed_{axis}", V_Ed=f"V_Ed_{axis}")
    span = _layer(shared.section(f"Bottom bars along {axis}", M_Ed=f"M_Ed_{axis}"), bottom, under)
    if span:
        _hinge(span, inputs, axis if cracking else None)
        if axis == "x":
            span.heading("Deflection")
            span_depth.check_span_depth(span, _SYSTEMS[len(fixed)], partitions=inputs.partitions)
    if fixed:
        page = shared.section(f"Top bars at {numbered('edge', fixed)}", M_Ed=f"M_Ed_sup_{axis}")
        if _layer(page, top, over):
            page.evaluate(TOP_REACH, L=sheet.value(f"L_{axis}"), L_r=f"L_{axis}r")
            _hinge(page, inputs, f"sup_{axis}" if cracking else None)
    pinned = [edge for edge in _ENDS[axis] if edge not in fixed]
    if pinned and inputs.monolithic:
        sheet.assume("Top bars at a pinned edge reach a fifth of the span from the face of the support, 9.3.1.2(2).")
        page = shared.section(f"Partial fixity at {numbered('edge', pinned)}")
        page.evaluate(slab_rules.END_FIXITY)
        if fixed:
            page.note("The same top bars resist more than this at the fixed edge.")
        elif _layer(page, top, over):
            slab_strips.check_flexure(page.scope(M_Ed="M_fix"), peak=False)
    return span


def _layer(sheet: Sheet, bars: SpacedBars | None, outer: SpacedBars | None) -> Sheet | None:
    if bars is None:
        sheet.fail("Bending resistance", "No top bars are given here.", cite=bending.ENOUGH_RESISTANCE.cite)
        return None
    slab_strips.lay_bars(sheet, bars, outer.diameter if outer else 0)
    return sheet


def _hinge(sheet: Sheet, inputs: Slab, sustained: str | None) -> None:
    """`sustained` names the plate's moment for crack control, where that is needed."""
    slab_strips.check_flexure(sheet)
    slab_rules.check_plastic_ductility(sheet)
    sheet.heading("Shear")
    slab_strips.check_shear(sheet)
    if sustained:
        sheet.heading("Crack control")
        fixed_x, fixed_y = (sum(edge in inputs.fixed_edges for edge in ends) for ends in _ENDS.values())
        ratio = sheet["L_y"] / sheet["L_x"]
        sheet.lookup(
            "beta_el", elastic_plate.coefficient(sustained, fixed_x, fixed_y, ratio), "",
            title=f"Greatest moment coefficient for these edges and a ratio of spans of {ratio:.2f}",
            cite=elastic_plate.PLATE_THEORY,
        )  # fmt: skip
        sheet.evaluate(SUSTAINED)
        slab_strips.check_cracking(sheet, inputs.exposure)


def _corners(sheet: Sheet, inputs: Slab, main: Sheet) -> None:
    """A fixed edge holds its corners down, however the other edges bear."""
    fixed = inputs.fixed_edges
    counts = [(x in fixed) + (y in fixed) for x in _ENDS["x"] for y in _ENDS["y"]]
    held = [count for count in counts if count == 1 or (count == 0 and inputs.monolithic)]
    if 0 in counts and not inputs.monolithic:
        sheet.assume("Corners between pinned edges are free to lift.")
    if not held:
        return
    page = sheet.section("Corners", A_s_req=main.value("A_s_req"))
    page.note(
        "A corner that is held down needs bars each way in each face, for a fifth of the shorter span: three quarters "
        "of the steel required along x between two pinned edges, and half as much beside a fixed one.",
        cite=slab_rules.CORNERS,
    )
    sheet.exclude("The force that holds each corner down.")
    if inputs.corner_bars:
        slab_strips.bar_steel(page, inputs.corner_bars)
        page.require(slab_rules.CORNER_STEEL if 0 in held else slab_rules.HALF_CORNER_STEEL)
    else:
        page.fail("Corner steel", "No corner bars are given.", cite=slab_rules.CORNERS)


def _plan(sheet: Sheet, inputs: Slab) -> Drawing:
    width, height = sheet["L_x"], sheet["L_y"]
    drawing = Drawing(height=65)
    drawing.rectangle((0, 0), width, height)
    low, high = (sheet["a_1"], sheet["a_3"]), (width - sheet["a_2"], height - sheet["a_4"])
    corners = [(0.0, 0.0), (width, 0.0), (0.0, height), (width, height)]
    for corner, end in zip(corners, (low, (high[0], low[1]), (low[0], high[1]), high), strict=True):
        drawing.line([corner, end], "dashed")
    drawing.line([low, high], "dashed")
    for edge, (start, stop) in {1: (0, 2), 2: (1, 3), 3: (0, 1), 4: (2, 3)}.items():
        if edge in inputs.fixed_edges:
            drawing.line([corners[start], corners[stop]], "bold")
    drawing.label((0, height / 2), "1", "right")
    drawing.label((width, height / 2), "2", "left")
    drawing.label((width / 2, 0), "3", "above")
    drawing.label((width / 2, height), "4", "below")
    drawing.dimension((0, 0), (width, 0), "below")
    drawing.dimension((0, 0), (0, height), "left")
    return drawing
