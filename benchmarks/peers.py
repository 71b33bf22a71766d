"""The formulas of `section-shear` without links, in efficalc and in handcalcs."""

from collections.abc import Mapping
from math import sqrt

import efficalc as e
from efficalc.report_builder import ReportBuilder
from handcalcs.decorator import handcalc


def with_efficalc(given: Mapping[str, float]) -> tuple[str, float]:
    results = []

    def sheet() -> None:
        b_w, d = e.Input("b_w", given["b_w"], "mm"), e.Input("d", given["d"], "mm")
        A_sl, V_Ed = e.Input("A_{sl}", given["A_sl"], "mm^2"), e.Input("V_{Ed}", given["V_Ed"], "kN")
        f_ck, alpha_cc, gamma_c = e.Input("f_{ck}", 30, "MPa"), e.Input(r"\alpha_{cc}", 1), e.Input(r"\gamma_c", 1.5)
        f_cd = e.Calculation("f_{cd}", alpha_cc * f_ck / gamma_c, "MPa")
        k = e.Calculation("k", e.minimum(1 + e.sqrt(200 / d), 2))
        rho_l = e.Calculation(r"\rho_l", e.minimum(A_sl / (b_w * d), 0.02))
        C_Rd_c = e.Calculation("C_{Rd,c}", 0.18 / gamma_c)
        v_Rd_c = e.Calculation("v_{Rd,c}", C_Rd_c * k * e.brackets(100 * rho_l * f_ck) ** (e.ONE / 3), "MPa")
        v_min = e.Calculation("v_{min}", 0.035 * k**1.5 * e.sqrt(f_ck), "MPa")
        V_Rd_c = e.Calculation("V_{Rd,c}", e.maximum(v_Rd_c, v_min) * b_w * d / 1000, "kN")
        e.Comparison(V_Ed, "<=", V_Rd_c)
        nu = e.Calculation(r"\nu", 0.6 * e.brackets(1 - f_ck / 250))
        e.Comparison(V_Ed, "<=", e.Calculation("V_{Rd,lim}", 0.5 * b_w * d * nu * f_cd / 1000, "kN"))
        results.append(V_Rd_c.result())

    return ReportBuilder(sheet).get_html_as_str(), results[0]


@handcalc()
def _handcalcs_sheet(b_w, d, A_sl, V_Ed, f_ck, alpha_cc, gamma_c):
    f_cd = alpha_cc * f_ck / gamma_c
    k = min(1 + sqrt(200 / d), 2)
    rho_l = min(A_sl / (b_w * d), 0.02)
    C_Rd_c = 0.18 / gamma_c
    v_Rd_c = C_Rd_c * k * (100 * rho_l * f_ck) ** (1 / 3)
    v_min = 0.035 * k ** (3 / 2) * sqrt(f_ck)
    V_Rd_c = max(v_Rd_c, v_min) * b_w * d / 1000
    u_1 = V_Ed / V_Rd_c  # noqa: F841
    nu = 0.6 * (1 - f_ck / 250)
    V_Rd_lim = 0.5 * b_w * d * nu * f_cd / 1000
    u_2 = V_Ed / V_Rd_lim  # noqa: F841
    return V_Rd_c


def with_handcalcs(given: Mapping[str, float]) -> tuple[str, float]:
    latex, resistance = _handcalcs_sheet(given["b_w"], given["d"], given["A_sl"], given["V_Ed"], 30, 1, 1.5)
    return f"<p>\\[{latex}\\]</p>", resistance
