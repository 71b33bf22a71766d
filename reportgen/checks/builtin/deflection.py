"""Deflection of one span, by its span/depth ratio or by calculation."""

from collections.abc import Iterator
from typing import Annotated, Literal

from reportgen.analysis.bars import Bars
from reportgen.checks.common.reinforcement import bar_area, counted_bars
from reportgen.checks.common.service.geometry import ServiceSection
from reportgen.checks.common.service.inputs import DeflectionInputs, long_term_properties
from reportgen.checks.common.service.spans import Diagram, SpanMoments, check_span
from reportgen.checks.framework.fields import About, Number
from reportgen.checks.framework.model import CalculationType, Problem
from reportgen.codes.en1992_1_1 import span_depth
from reportgen.engine import STATICS, Sheet
from reportgen.engine.basis import Basis

_LOADS = ("g_k", "q_k", "G_k", "Q_k", "a")
_MOMENTS = ("M_Gk", "M_Qk")
_LEFT, _RIGHT = ("M_A_Gk", "M_A_Qk"), ("M_B_Gk", "M_B_Qk")


def _action(title: str, unit: str) -> Number:
    return Number(title, unit, sign="not negative")


class Deflection(DeflectionInputs, ServiceSection):
    """Deflection of a simple, continuous or cantilever span. The section is that at mid-span, or at the root.

    `method: span/depth` applies 7.4.2 and needs `A_s_req`. `method: calculation` applies 7.4.3 with cracking, creep and
    shrinkage, and checks `delta_qp` against span/250 and, with partitions, `delta_add` against span/500. A cantilever's
    span is its projection. The whole span takes the stiffness of the section given, cracked by the characteristic load.
    That overestimates the deflection of a continuous span, by several times where it only just cracks.
    If the load before the partitions only just cracks the span, `delta_add` can be several per cent less than
    integrating the curvature along the span would give.

    For a calculation give `RH`, `cement` and `t_0`; or `phi_0` and `epsilon_cs_inf`. Give the loads, self-weight
    included; or the moments `M_Gk` and `M_Qk`, taken to come from a uniform load on a span and from a tip load on a
    cantilever. An `end` span needs the elastic moments at support A, and an `interior` span those at B too, for the
    arrangement that loads this span most. All moments are sizes, without sign. A flange is at the top.
    """

    method: Annotated[Literal["span/depth", "calculation"], About("Method")]
    system: Annotated[span_depth.System, About("Structural system")]
    L: Annotated[float, Number("Effective span", "m")]
    L_b: Annotated[float | None, _action("Span behind the cantilever, zero for a rigid root", "m")] = None
    partitions: Annotated[bool, About("Carries partitions that deflection could damage")] = True
    A_s: Annotated[float | None, Number("Tension steel", "mm2")] = None
    bars: Annotated[Bars | None, counted_bars("Tension bars")] = None
    A_s_req: Annotated[float | None, Number("Tension steel required for strength", "mm2")] = None
    A_s2_req: Annotated[float | None, Number("Compression steel required for strength", "mm2")] = None
    g_k: Annotated[float | None, Number("Permanent uniform load, with self-weight", "kN/m")] = None
    q_k: Annotated[float | None, _action("Variable uniform load", "kN/m")] = None
    G_k: Annotated[float | None, _action("Permanent point load", "kN")] = None
    Q_k: Annotated[float | None, _action("Variable point load", "kN")] = None
    a: Annotated[float | None, Number("Point load from support A, or from the root", "m")] = None
    M_Gk: Annotated[float | None, Number("Permanent moment at mid-span or the root", "kNm")] = None
    M_Qk: Annotated[float | None, _action("Variable moment at mid-span or the root", "kNm")] = None
    M_A_Gk: Annotated[float | None, _action("Permanent hogging moment at support A", "kNm")] = None
    M_A_Qk: Annotated[float | None, _action("Variable hogging moment at support A", "kNm")] = None
    M_B_Gk: Annotated[float | None, _action("Permanent hogging moment at support B", "kNm")] = None
    M_B_Qk: Annotated[float | None, _action("Variable hogging moment at support B", "kNm")] = None
    psi_2: Annotated[float | None, Number("Quasi-permanent factor", sign="not negative", most=1)] = None

    def problems(self, basis: Basis) -> Iterator[Problem]:
        yield from super().problems(basis)
        yield from self.one_of("A_s", "bars")
        if self.method == "calculation":
            yield from self._calculation_problems()
            return
        yield from self.one_of("A_s_req")
        others = (*DeflectionInputs.model_fields, *_LOADS, *_MOMENTS, *_LEFT, *_RIGHT, "psi_2", "L_b", "A_s2", "d_2")
        yield from self.unused("by the span/depth method", *others)

    def _calculation_problems(self) -> Iterator[Problem]:
        yield from self.unused("by a calculation", "A_s_req", "A_s2_req")
        yield from self.creep_problems()
        yield from self.deflection_problems()
        yield from self.one_of("g_k", "M_Gk")
        for keys in (_LOADS[:2], _LOADS[2:], _MOMENTS):
            yield from self.together(*keys)
        if self.M_Gk is not None:
            yield from self.unused("with given moments", "a")
        if self.a is not None and self.a > self.L:
            yield "a", "must be within the span L"
        if not self.partitions:
            yield from self.unused("without partitions", "share_p")
        if self.system == "flat_slab":
            yield "system", "cannot be flat_slab in a calculation, which is for one-way spans"
        needed = {"end": _LEFT, "interior": _LEFT + _RIGHT, "cantilever": ("L_b",)}.get(self.system, ())
        yield from ((key, "is missing") for key in (*needed, "psi_2") if getattr(self, key) is None)
        spare = [key for key in (*_LEFT, *_RIGHT, "L_b") if key not in needed]
        yield from self.unused(f"where the system is {self.system}", *spare, *([] if self.M_A_Gk else ["shed"]))

    def diagram(self, variable: float) -> Diagram:
        """The moments under the permanent load and this share of the variable load."""

        def combined(permanent: float | None, other: float | None) -> float:
            return (permanent or 0) + variable * (other or 0)

        span, at = self.L, self.a or 0
        w, point, given = combined(self.g_k, self.q_k), combined(self.G_k, self.Q_k), combined(self.M_Gk, self.M_Qk)
        left, right = combined(self.M_A_Gk, self.M_A_Qk), combined(self.M_B_Gk, self.M_B_Qk)
        if self.system == "cantilever":
            return lambda x: -w * (span - x) ** 2 / 2 - point * max(at - x, 0) - given * (1 - x / span)
        if given:
            w = 8 * (given + (left + right) / 2) / span**2
        return lambda x: (
            w * x * (span - x) / 2
            + (point * min(x * (span - at), at * (span - x)) - left * (span - x) - right * x) / span
        )


def check(sheet: Sheet, inputs: Deflection) -> None:
    cantilever = inputs.system == "cantilever"
    sheet.assume("There is no axial force.")
    sheet.exclude("Strength, stresses, crack widths and detailing.")
    inputs.materials(sheet)
    if inputs.bars:
        bar_area(sheet, "A_s", "Tension steel", inputs.bars)
    shape = inputs.shape(hogging=cantilever)
    if inputs.method == "span/depth":
        sheet.heading("Span/depth ratio")
        sheet.assume("The member is in a building, and about half its design load is quasi-permanent.")
        if sheet["A_s"] < sheet["A_s_req"]:
            sheet.incomplete("The steel provided is less than that required for strength.")
        span_depth.check_span_depth(
            sheet, inputs.system, partitions=inputs.partitions, flange_in_compression=shape.flange == "compression"
        )
        return
    long_term_properties(sheet, inputs, with_shrinkage=True)
    if inputs.M_Gk:
        sheet.assume(f"The moments come from {'a load at the tip' if cantilever else 'a uniform load'}.")
    _actions(sheet, inputs)
    moments = SpanMoments(inputs.diagram(0), inputs.diagram(inputs.psi_2 or 0), inputs.diagram(1))
    check_span(sheet, inputs, shape, moments, cantilever=cantilever, partitions=inputs.partitions)


def _actions(sheet: Sheet, inputs: Deflection) -> None:
    sheet.heading("Quasi-permanent actions")
    for symbol, (permanent, variable), title, unit in (
        ("w_qp", _LOADS[:2], "Uniform load", "kN/m"),
        ("F_qp", _LOADS[2:4], "Point load", "kN"),
        ("M_C_qp", _MOMENTS, "Moment at the section", "kNm"),
        ("M_A_qp", _LEFT, "Hogging moment at A", "kNm"),
        ("M_B_qp", _RIGHT, "Hogging moment at B", "kNm"),
    ):
        if permanent in sheet:
            sheet.compute(f"{symbol} = {permanent} + psi_2 * {variable}", title=title, unit=unit, cite=STATICS)


TYPE = CalculationType("Deflection", Deflection, check)
