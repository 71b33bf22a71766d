"""Shear and anchorage along the member. l_x runs from its end, and the prestress is that of the ends."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Any

from reportgen.analysis import precast_section
from reportgen.analysis.roots import find_root
from reportgen.checks.builtin.pretensioned.inputs import Pretensioned
from reportgen.checks.builtin.pretensioned.rules import Rules
from reportgen.codes.en1992_1_1 import pretensioned_ends as clauses
from reportgen.engine import GEOMETRY, STATICS, Condition, Formula, Sheet

_SECTIONS = 16
_HALVINGS = 8
_LEVEL_HALVINGS = 4
_SEARCH = "a search for the least in hand"

MOMENT = Formula(
    "M_x = w_Ed * (l_x - l_b / 2) * (L + l_b / 2 - l_x) / 2", title="Design moment here", unit="kNm", cite=STATICS
)
SHEAR = Formula("V_Ed = w_Ed * ((L + l_b) / 2 - l_x)", title="Design shear here", unit="kN", cite=STATICS)
FACE_SHEAR = Formula("V_Ed = w_Ed * (L - l_b) / 2", title="Design shear at the bearing's edge", unit="kN", cite=STATICS)
FIRST_SECTION = Formula("l_x = l_b + y_c", title="Section at 45° from the bearing's edge", unit="mm", cite=GEOMETRY)
MIDSPAN = Formula("l_x = (L + l_b) / 2", title="Midspan, from the end", unit="mm", cite=GEOMETRY)
TENSION = Formula(
    "sigma_t = M_x / W_bot - alpha_l * P_d * (1 / A_c + e_p / W_bot)",
    title="Tension at the soffit", unit="MPa", cite=STATICS,
)  # fmt: skip
PEAK_TENSION = Formula(
    "l_x = min(max((L + l_b) / 2 - P * (e_p + W_bot / A_c) / (w * l_pt2), l_b / 2), l_pt2)",
    title="Section of greatest tension in the transmission length", unit="mm", cite=STATICS,
)  # fmt: skip
CRACKS = Condition("sigma_t == f_ct", title="Start of cracking", cite=STATICS)
MEAN_PRESTRESS = Formula("sigma_cp = P_d / A_c", title="Mean stress from the full prestress", unit="MPa", cite=STATICS)
STRESS_AT_LEVEL = Formula(
    "sigma_u = alpha_l * P_d * (1 / A_c - e_p * u / I_c) + M_x * u / I_c",
    title="Direct stress at this level", unit="MPa", cite=STATICS,
)  # fmt: skip
AXIAL_FORCE = Formula("N_Ed = alpha_l * P_d", title="Prestress here", unit="kN", cite=STATICS)
EARLY_SHARE = Formula("alpha_l1 = min(l_x / l_pt1, 1)", title="Share transmitted, by the lower length", cite=STATICS)
TOP_TENSION = Formula(
    "sigma_t = alpha_l1 * P_m0 * (e_p / W_top - 1 / A_c) - M_x / W_top",
    title="Tension at the top", unit="MPa", cite=STATICS,
)  # fmt: skip
FULLY_TRANSMITTED = Formula(
    "l_x = max(l_pt1, l_b + y_c)",
    title="First section with the full prestress that needs a shear check", unit="mm", cite=GEOMETRY,
)  # fmt: skip


def check_top_face(sheet: Sheet, rules: Rules) -> None:
    """Either face can crack. Takes the prestress of midspan, which is the greater."""

    def tension(on: Sheet, section: Formula) -> float:
        on.evaluate(section)
        on.evaluate(MOMENT, title="Permanent moment here", w_Ed="w_G")
        return on.evaluate(EARLY_SHARE, TOP_TENSION)

    if sheet.trial().evaluate(FIRST_SECTION) > sheet.trial().evaluate(MIDSPAN):
        return
    sheet = sheet.section("Top face, for shear near the ends")
    sheet.note("The top is worst with no variable load and no long-term loss. A crack formed then would remain.")
    # The tension is convex along the transmission length and falls after it, so one of these two governs.
    tension(sheet, max((FULLY_TRANSMITTED, FIRST_SECTION), key=lambda section: tension(sheet.trial(), section)))
    if not sheet.decide(clauses.UNCRACKED, "it is uncracked", "it counts as cracked", f_ct=rules.cracks_in_shear):
        sheet.incomplete(
            "The top counts as cracked and has no steel, so neither the cracked nor the uncracked shear "
            "resistance holds there. Raise the tendons or lower the prestress."
        )


def check_shear(sheet: Sheet, inputs: Pretensioned, rules: Rules) -> None:
    cracked = sheet.section("Shear where cracked in bending")
    crack = _first_crack(cracked, rules.cracks_in_shear)
    if crack is not None:
        cracked.evaluate(SHEAR, AXIAL_FORCE)
        # The first crack governs: further in, the shear falls and the resistance does not.
        rules.cracked_shear(cracked.scope())

    first, last = sheet.trial().evaluate(FIRST_SECTION), crack or sheet.trial().evaluate(MIDSPAN)
    if first <= last:
        uncracked = sheet.section("Shear where uncracked, at the centroid")
        uncracked.evaluate(FIRST_SECTION, SHEAR, clauses.TRANSMITTED, MEAN_PRESTRESS, clauses.UNCRACKED_RESISTANCE)
        uncracked.require(clauses.PRINCIPAL_TENSION)
        # Above the centroid the prestress can add tension, most of all where transmission ends.
        kink = min(max(sheet["l_pt2"], first), last)
        _other_levels(sheet, inputs, sorted({*_between(first, last, _SECTIONS // 2), kink}))
    else:
        sheet.note("Cracking starts within 45° of the bearing's edge, so no uncracked section needs a check.")

    face = sheet.section("Shear at the bearing")
    face.evaluate(FACE_SHEAR)
    rules.crushing(face)
    if not inputs.is_slab and not inputs.minimum_links:
        sheet.incomplete("A beam needs minimum links; once they are detailed, affirm minimum_links.")


def _other_levels(sheet: Sheet, inputs: Pretensioned, sections: Sequence[float]) -> None:
    def at_level(on: Sheet, l_x: float, u: float) -> None:
        _place(on, l_x)
        on.solved("u", u, "mm", title="Level above the centroid", cite=GEOMETRY, method=_SEARCH)
        on.evaluate(*precast_section.AT_LEVEL[inputs.shape], MOMENT, SHEAR, clauses.TRANSMITTED)
        on.evaluate(STRESS_AT_LEVEL, clauses.RESISTANCE_AT_LEVEL)
        on.require(clauses.PRINCIPAL_TENSION)

    levels = _levels(sheet, inputs)
    if not levels:
        sheet.assume("The width is constant, so the principal tension is checked at the centroid only.")
        return
    sheet = sheet.section("Shear where uncracked, at other levels")
    severity = cache(lambda l_x, u: sheet.trial().attempt(partial(at_level, l_x=l_x, u=u)).severity)
    places = [(l_x, _highest(partial(severity, l_x), levels, _LEVEL_HALVINGS)) for l_x in sections]
    _, level = max(places, key=lambda place: severity(*place))
    at_level(sheet, _highest(lambda l_x: severity(l_x, level), sections), level)


def _levels(sheet: Sheet, inputs: Pretensioned) -> list[float]:
    levels = precast_section.web_levels(sheet, inputs.shape)
    if inputs.d_core:
        # Between small cores the width changes slowly, so the worst level can be far from the centroid.
        levels += [-inputs.d_core * 0.45, inputs.d_core * 0.45]
    elif inputs.b_w == inputs.b:
        # With no top flange the web runs on, whatever h_f says. At the face itself S_u is zero.
        levels += [(inputs.h - sheet["y_c"]) * share for share in (0.75, 0.95)]
    return sorted(set(levels))


def check_anchorage(sheet: Sheet, inputs: Pretensioned, rules: Rules) -> None:
    sheet = sheet.section("Anchorage of the tensile force")
    start = _first_crack(sheet.scope(), "f_ctk_005") if rules.anchors_only_cracks else inputs.l_b
    if start is None:
        return

    def at_section(on: Sheet, l_x: float) -> None:
        _place(on, l_x)
        on.evaluate(MOMENT, SHEAR)
        rules.anchorage(on, inputs)

    middle = sheet.trial().evaluate(MIDSPAN)
    # The force peaks a lever arm from midspan, and the resistance has a kink where transmission ends.
    special = [each for each in (middle - sheet["z"], sheet["l_pt2"]) if start < each < middle]
    severity = cache(lambda l_x: sheet.trial().attempt(partial(at_section, l_x=l_x)).severity)
    at_section(sheet.scope(), _highest(severity, sorted({*_between(start, middle), *special})))


def _highest(height: Callable[[float], Any], points: Sequence[float], halvings: int = _HALVINGS) -> float:
    """A peak can lie between two of the points, so this closes in on each one that they show."""

    def around(point: float, among: Sequence[float]) -> Sequence[float]:
        return among[max(among.index(point) - 1, 0) : among.index(point) + 2]

    def close_in(peak: float) -> float:
        near = points
        for _ in range(halvings):
            near = sorted({x for each in around(peak, near) for x in (each, (each + peak) / 2)})
            peak = max(near, key=height)
        return peak

    return max((close_in(each) for each in points if each == max(around(each, points), key=height)), key=height)


def _between(start: float, end: float, steps: int = _SECTIONS) -> list[float]:
    """Sections that crowd towards the start, where things change fastest."""
    return [start + (end - start) * (step / steps) ** 2 for step in range(steps + 1)]


def _place(sheet: Sheet, l_x: float) -> None:
    sheet.solved("l_x", l_x, "mm", title="Governing section, from the end", cite=STATICS, method=_SEARCH)


def _first_crack(sheet: Sheet, strength: str) -> float | None:
    """Gives l_x and alpha_l where the soffit first reaches that tensile strength, if it does."""

    def excess(on: Sheet, l_x: float) -> float:
        on.solved("l_x", l_x, "mm", title="First crack, from the end", cite=STATICS, method="a search from the bearing")
        return on.evaluate(MOMENT, clauses.TRANSMITTED, TENSION) - sheet[strength]

    start, middle = sheet["l_b"] / 2, sheet.trial().evaluate(MIDSPAN)
    # The tension can peak within the transmission length, between two of the sections.
    peak = sheet.trial().evaluate(PEAK_TENSION, P="P_d", w="w_Ed")
    for l_x in sorted({*_between(start, middle, 2 * _SECTIONS), peak}):
        if excess(sheet.trial(), l_x) >= 0:
            crack = find_root(lambda each: excess(sheet.trial(), each), start, l_x) or l_x
            excess(sheet, crack)
            sheet.prove(CRACKS, f_ct=strength)
            return crack
        start = l_x
    sheet.evaluate(MIDSPAN, MOMENT, clauses.TRANSMITTED, TENSION)
    sheet.decide(clauses.UNCRACKED, "no section cracks, so this check is not needed", f_ct=strength)
    return None
