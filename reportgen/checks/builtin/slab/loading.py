"""From a one-way slab's loads to its design forces, its moments in service and its reactions."""

import re
from collections.abc import Mapping, Sequence

from reportgen.checks.builtin.slab.inputs import Slab
from reportgen.checks.common.line import reactions as line_reactions
from reportgen.checks.common.line.analysis import Analysis, analyse
from reportgen.checks.common.line.cases import case_of, combinations_of, describe
from reportgen.checks.common.line.envelope import Envelope
from reportgen.checks.common.line.loads import NamedLoad, sort_into_parts
from reportgen.checks.common.line.working import Wanted, work_peaks, work_redistribution
from reportgen.checks.common.slab_line import envelope_of, peak_moments
from reportgen.codes.en1990.combinations import State
from reportgen.codes.en1992_1_1.load_arrangements import Arrangement
from reportgen.engine import STATICS, Sheet

_REACTION = re.compile(r"R_([GQ](?:_\w+)?_\d+)")


def _arrangement(inputs: Slab) -> Arrangement:
    """The single load case is for strength alone."""
    return "alternate and all" if inputs.arrangement == "alternate and all" else "alternate and adjacent"


def _ties(inputs: Slab) -> dict[int, str]:
    return {node: f"R_tie_{inputs.line.number(node)}" for node, each in inputs.each_support.items() if each.R_tie}


def analyse_loads(sheet: Sheet, inputs: Slab, loads: Sequence[NamedLoad]) -> Analysis:
    """The elastic analysis, the line reactions and static equilibrium."""
    line = inputs.line
    lifting = line_reactions.supports_that_may_lift(sheet, line, sort_into_parts(line, loads, split_permanent=True))
    analysis = analyse(sheet, line, sort_into_parts(line, loads, split_permanent=bool(lifting)))
    line_reactions.characteristic_reactions(sheet, analysis, _arrangement(inputs))
    sheet.heading("Characteristic line reactions")
    found = [match[1] for name in sheet.results if (match := _REACTION.fullmatch(name))]
    for suffix in sorted(found, key=lambda suffix: (int(suffix.rpartition("_")[2]), suffix)):
        kind = "Permanent" if suffix[0] == "G" else "Least variable" if "min" in suffix else "Variable"
        title = f"{kind} load on support {suffix.rpartition('_')[2]}"
        sheet.compute(f"r_{suffix} = R_{suffix} / b", title=title, unit="kN/m", cite=STATICS)
    for node in lifting:
        line_reactions.check_equilibrium(sheet, analysis, node, _ties(inputs).get(node))
    if len(line.spans) > 1:
        sheet.assume(
            "For strength, permanent load takes its upper (G sup) or lower (G inf) factor on all spans at once."
        )
    return analysis


def _single_case(sheet: Sheet, analysis: Analysis, state: State, ratios: Mapping[int, str]) -> Envelope:
    parts = analysis.parts
    cases = [
        case_of(sheet, f"{describe(each)}; all spans", each.rule.cite, {p: each.factors(p.action) for p in parts})
        for each in combinations_of(sheet, state, parts)
    ]
    envelope = Envelope(analysis, cases, {node: sheet[symbol] for node, symbol in ratios.items()})
    work_redistribution(sheet, envelope, ratios)
    envelope.tabulate(sheet, forces=True)
    return envelope


def design_forces(sheet: Sheet, inputs: Slab, analysis: Analysis, ratios: Mapping[int, str]) -> Envelope:
    """Gives M_Ed by place, V_Ed by span, and V_Ed_mid for a span that hogs in its middle half."""
    page = sheet.section("Design forces on the strip")
    if inputs.arrangement == "all spans":
        envelope = _single_case(page, analysis, inputs.expression, ratios)
    else:
        envelope = envelope_of(page, analysis, inputs.expression, _arrangement(inputs), ratios)
    moments = peak_moments(envelope, "M_Ed")
    wanted = list(moments.values())
    for span in inputs.line.spans:
        title = f"Greatest shear in span {span + 1}"
        wanted.append(Wanted(f"V_Ed_{span + 1}", title, envelope.shear(envelope.whole(span))))
    for place in (place for place in moments if place.kind == "span_hog"):
        title = f"Greatest shear in the middle half of span {place.number}"
        wanted.append(Wanted(f"V_Ed_mid_{place.number}", title, envelope.shear(place.zones(inputs.line)[0])))
    work_peaks(page, envelope, wanted)
    sheet.alias(**{each.symbol: page.value(each.symbol) for each in wanted})
    line_reactions.check_holding_down(page, envelope, "R_Ed", _ties(inputs))
    return envelope


def service_moments(sheet: Sheet, inputs: Slab, analysis: Analysis, state: State, tag: str) -> Envelope:
    """Gives the elastic moments by place, as in M_qp_span_1."""
    page = sheet.section(f"{state.capitalize()} moments")
    envelope = envelope_of(page, analysis, state, _arrangement(inputs), {})
    wanted = list(peak_moments(envelope, f"M_{tag}").values())
    work_peaks(page, envelope, wanted, tag=tag)
    sheet.alias(**{each.symbol: page.value(each.symbol) for each in wanted})
    return envelope
