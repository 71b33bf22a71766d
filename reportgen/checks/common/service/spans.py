"""Calculated deflection of one span: the curvature at its governing section, times a coefficient for the shape of
its moment diagram, which is found by virtual work and Simpson's rule."""

from collections.abc import Callable
from dataclasses import dataclass

from reportgen.analysis.elastic_section import Shape
from reportgen.checks.common.service.inputs import DeflectionInputs
from reportgen.codes.en1992_1_1 import EC2, deflection
from reportgen.engine import PRACTICE, STATICS, Column, Formula, Sheet

Diagram = Callable[[float], float]
"""The moment in N mm, sagging positive, at a distance in mm from the left support or from a cantilever's root."""

_STEPS = 20
_WEIGHTS = [1, *[4, 2] * (_STEPS // 2 - 1), 4, 1]
_METHOD = EC2.clause("7.4.3(7)")

SHED = Formula("shed = 0.2", title="Share of the support moments shed to the span by cracking", cite=PRACTICE)
SHAPE_COEFFICIENT = Formula(
    f"K_M = Sigma_qp / (3 * {_STEPS} * M_qp)", title="Coefficient for the shape of the moment diagram", cite=STATICS
)
SPAN_DEFLECTION = Formula(
    "delta_qp = (K_M * kappa_M + max(kappa_cs, 0) / 8) * L**2", title="Long-term deflection", unit="mm", cite=_METHOD
)
TIP_DEFLECTION = Formula(
    "delta_qp = (K_M * kappa_M + max(kappa_cs, 0) / 2) * L**2 + (kappa_M + max(kappa_cs, 0)) * L_b * L / 3",
    title="Long-term deflection, with rotation of the root", unit="mm", cite=_METHOD,
)  # fmt: skip
EARLY_SPAN_DEFLECTION = Formula(
    "delta_p = K_p * kappa_p * L**2", title="Deflection before the partitions", unit="mm", cite=_METHOD
)
EARLY_TIP_DEFLECTION = Formula(
    "delta_p = K_p * kappa_p * L**2 + kappa_p * L_b * L / 3", title=EARLY_SPAN_DEFLECTION.title, unit="mm", cite=_METHOD
)


@dataclass(frozen=True)
class SpanMoments:
    """Elastic diagrams, without redistribution, each for the arrangement of load that bends this span most."""

    permanent: Diagram
    quasi_permanent: Diagram
    characteristic: Diagram


def check_span(
    sheet: Sheet, inputs: DeflectionInputs, shape: Shape, moments: SpanMoments, *, cantilever: bool, partitions: bool
) -> None:
    """Follows `long_term_properties` with shrinkage. Works in a scope of its own, and exports delta_qp.

    The sheet gives L, and b, h, d, A_s (an area) and what `shape` needs, at mid-span or at a cantilever's root.
    A cantilever needs L_b, the span behind it, or zero for a rigid root. It takes the place of `check_span_depth`.
    """
    page = sheet.scope()
    page.heading("Moments for deflection")
    if not _moments(page, inputs, moments, cantilever):
        page.incomplete("The quasi-permanent load does not bend this span downwards, so its deflection is not found.")
        return
    page.assume(
        "For deflection, the whole span is as stiff as its governing section, whose bars are not much curtailed.",
        "No load during construction cracks the member more than the characteristic load does.",
    )
    if cantilever and page["L_b"]:
        page.assume(
            "The span behind a cantilever is unloaded, pinned at its far end and as stiff as the root.",
            "Curvature behind a cantilever, shrinkage included, falls evenly from the root to zero: hence the divisor 3.",
        )
    page.exclude("Shear deformation, movement of the supports, precamber and vibration.")
    page.heading("Long-term curvature and deflection")
    deflection.final_curvatures(page, shape)
    page.note(f"Shrinkage curvature is taken as uniform, for which the coefficient is 1/{2 if cantilever else 8}.")
    page.evaluate(TIP_DEFLECTION if cantilever else SPAN_DEFLECTION)
    page.require(deflection.SAG_LIMIT)
    sheet.alias(delta_qp=page.value("delta_qp"))
    if not partitions:
        page.assume("The member carries nothing that deflection could damage.")
    elif "M_p" in page.results and page["M_p"] > 0:
        early = page.scope()
        early.heading("Deflection after the partitions are built")
        early.note("All shrinkage is taken to come after the partitions.")
        deflection.early_curvature(early, shape, with_creep=inputs.t_p is not None)
        early.evaluate(SHAPE_COEFFICIENT, symbol="K_p", Sigma_qp="Sigma_p", M_qp="M_p")
        early.evaluate(EARLY_TIP_DEFLECTION if cantilever else EARLY_SPAN_DEFLECTION, deflection.LATER_DEFLECTION)
        early.require(deflection.DAMAGE_LIMIT)
    else:
        page.note("All of the deflection is taken to come after the partitions are built.")
        page.require(deflection.DAMAGE_LIMIT, delta_add="delta_qp")


def _moments(sheet: Sheet, inputs: DeflectionInputs, moments: SpanMoments, cantilever: bool) -> bool:
    """Gives M_qp, M_k and K_M; and M_p and Sigma_p with a share of load before the partitions."""
    length, sign = sheet["L"], -1 if cantilever else 1
    continuous = not cantilever and min(moments.characteristic(0), moments.characteristic(length)) < -1
    if continuous:
        if inputs.shed is None:
            sheet.evaluate(SHED)
        sheet.note(
            "That share of each hogging support moment is released from the quasi-permanent and characteristic "
            "diagrams, which raises the moments in the span.", cite=PRACTICE,
        )  # fmt: skip

    def eased(diagram: Diagram) -> Diagram:
        left, right = (sheet["shed"] * max(-diagram(end), 0) if continuous else 0 for end in (0, length))
        return lambda x: sign * diagram(x) + left + (right - left) * x / length

    diagrams = {"k": eased(moments.characteristic), "qp": eased(moments.quasi_permanent)}
    if share := inputs.share_p:
        diagrams["p"] = lambda x: sign * share * moments.permanent(x)
    peaks = {name: max(each(length * n / 400) for n in range(401)) for name, each in diagrams.items()}
    if peaks["qp"] <= 0:
        return False
    sums = _tabulate(sheet, diagrams, cantilever)
    peaks["k"] = max(peaks["k"], peaks["qp"])
    titles = {"k": "characteristic moment", "qp": "quasi-permanent moment", "p": "moment before the partitions"}
    for name, peak in peaks.items():
        sheet.solved(
            f"M_{name}", peak, "kNm", title=f"Greatest {titles[name]}", cite=STATICS, method="peak of the diagram"
        )
    for name, total in sums.items():
        title = f"Sum of products for the {titles[name]}"
        sheet.solved(f"Sigma_{name}", total, "kNm", title=title, cite=STATICS, method="total in the table")
    sheet.evaluate(SHAPE_COEFFICIENT)
    return True


def _tabulate(sheet: Sheet, diagrams: dict[str, Diagram], cantilever: bool) -> dict[str, float]:
    """Prints the integration, and returns the sum of weight × m × M for each diagram that deflects."""
    stations = [n / _STEPS for n in range(_STEPS + 1)]
    values = {name: [each(at * sheet["L"]) for at in stations] for name, each in diagrams.items()}

    def unit_moments(load: float) -> list[float]:
        return [1 - at if cantilever else min(at * (1 - load), load * (1 - at)) for at in stations]

    def products(name: str, load: float) -> list[float]:
        return [w * m * moment for w, m, moment in zip(_WEIGHTS, unit_moments(load), values[name], strict=True)]

    # The unit load stands where two of Simpson's panels meet, so that its kink costs no accuracy.
    load = 1 if cantilever else max(stations[2:-2:2], key=lambda at: sum(products("qp", at)))
    columns = [Column("Position", "x", "m"), Column("Weight", "w"), Column("Unit load", "m"), Column("", "M_k", "kNm")]
    cells: list[list[float]] = [[at * sheet["L"] for at in stations], [*_WEIGHTS], unit_moments(load), values["k"]]
    totals: list[float | str | None] = ["Total", None, None, None]
    sums = {name: sum(products(name, load)) for name in diagrams if name != "k"}
    for name, total in sums.items():
        columns += [Column("", f"M_{name}", "kNm"), Column("w × m × M", "", "kNm")]
        cells += [values[name], products(name, load)]
        totals += [None, total]
    rows = [
        [round(cell, 6) if n < 3 else round(cell) for n, cell in enumerate(row)] for row in zip(*cells, strict=True)
    ]
    where = "the tip, hogging positive" if cantilever else f"{load:g} of the span, where the deflection is greatest"
    title = f"Simpson's rule; m is the moment, divided by the span, from a unit load at {where}"
    sheet.table(title, columns, [*rows, totals], cite=STATICS)
    return sums
