"""Bearing and overturning."""

from reportgen.checks.builtin.pad_footing import pressure
from reportgen.checks.builtin.pad_footing.inputs import PadFooting
from reportgen.codes.en1990 import EC0
from reportgen.engine import PRACTICE, STATICS, Condition, Document, Formula, Sheet

_EC7 = Document("EN 1997-1")
_EQUILIBRIUM = EC0.clause("6.4.2", expression="6.7")

ALLOWABLE = Condition("p_max <= q_allow", title="Peak pressure", cite=PRACTICE)
EVEN_PRESSURE = Formula("q_Ed = N_tot / (L_x * L_y)", title="Design pressure", unit="kPa", cite=STATICS)
EFFECTIVE_PRESSURE = Formula(
    "q_Ed = N_tot / ((L_x - 2 * e_x) * (L_y - 2 * e_y))",
    title="Design pressure on the effective area", unit="kPa", cite=_EC7.clause("Annex D"),
)  # fmt: skip
BEARING = Condition("q_Ed <= q_Rd", title="Design pressure", cite=_EC7.clause("6.5.2.1"))
MODERATELY_ECCENTRIC = Condition("e <= L / 3", title="Size of the eccentricity", cite=_EC7.clause("6.5.4"))

RESTORING = Formula(
    "M_stb = gamma_G_stb * (N_Gk + g_w * L_x * L_y) * L / 2", title="Restoring moment", unit="kNm", cite=_EQUILIBRIUM
)
OVERTURNING = Formula(
    "M_dst = gamma_G_dst * abs(M_Gk) + gamma_Q_dst * (abs(M_Qk) + max(-N_Qk, 0) * L / 2)",
    title="Overturning moment, with any uplift", unit="kNm", cite=_EQUILIBRIUM,
)  # fmt: skip
RESTORING_GIVEN = Formula(
    "M_stb = (N_Ed + gamma_G_stb * g_w * L_x * L_y) * L / 2", title=RESTORING.title, unit="kNm", cite=_EQUILIBRIUM
)
STABLE = Condition("abs(M_dst) <= M_stb", title="Overturning", cite=_EQUILIBRIUM)


def check_allowable_pressure(sheet: Sheet) -> None:
    pressure.distribute(sheet)
    sheet.require(ALLOWABLE)


def check_design_pressure(sheet: Sheet) -> None:
    sheet.evaluate(EFFECTIVE_PRESSURE if "e_x" in sheet else EVEN_PRESSURE)
    sheet.require(BEARING)


def limit_eccentricity(sheet: Sheet) -> None:
    for axis in "xy" if "e_x" in sheet else "":
        page = sheet.scope(**pressure.along(axis))
        if not page.holds(MODERATELY_ECCENTRIC):
            page.decide(MODERATELY_ECCENTRIC, no="special precautions are needed")
            page.incomplete("The load is so eccentric that small errors in it or in the pad matter. Lengthen the pad.")


def check_overturning(sheet: Sheet, inputs: PadFooting) -> None:
    for axis, n in ("x1", "y2"):
        uplift = axis == "x" and (inputs.N_Qk or 0) < 0
        if not uplift and not any(getattr(inputs, f"M_{kind}_{n}") for kind in ("Gk", "Qk", "Ed")):
            continue
        page = sheet.section(f"Equilibrium along {axis}", L=f"L_{axis}")
        if inputs.N_Ed:
            page.evaluate(RESTORING_GIVEN)
            page.require(STABLE, M_dst=f"M_Ed_{n}")
        else:
            page.evaluate(RESTORING, OVERTURNING, M_Gk=f"M_Gk_{n}", M_Qk=f"M_Qk_{n}")
            page.require(STABLE)
