"""What each part of the load does to the moments, shears and reactions that a member is designed for."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product

from reportgen.analysis.continuous_beam import Diagram, Line, diagrams
from reportgen.checks.common.line.loads import Part

_SAGGING_STATIONS, _HOGGING_STATIONS = (0, 0.5, 1), (0, 0.25, 0.5, 0.75, 1)
_DIVISIONS = 24
# The face of a support is at most h / 2 from the end of a span, which is at least 3 h long.
_FURTHEST_FACE = 1 / 6


@dataclass(frozen=True)
class Influence:
    """One effect at one place, signed so that more is worse."""

    of_parts: Mapping[Part, float]
    per_moment: Mapping[int, float] = field(default_factory=dict)
    """Its change for a unit of sagging added at a node, as by redistribution."""
    noise: float = 0

    def holding(self, nodes: Sequence[int]) -> "Influence":
        """The same effect while the moments at these nodes stay as they are."""
        effects = {
            part: effect - sum(self.per_moment[node] * part.moments[node] for node in nodes)
            for part, effect in self.of_parts.items()
        }
        return Influence(effects, noise=self.noise)


def influences(line: Line, parts: Sequence[Part], *, forces: bool) -> Iterator[list[Influence]]:
    """Groups of effects, of which only the greatest in each matters. With `forces`, shears and reactions too."""
    bending = {part: diagrams(line, [each.load for each in part.loads], part.moments) for part in parts}
    noise = sum(each.noise for spans in bending.values() for each in spans)
    uneven = any(each.start for part in parts for each in part.loads)
    for span in line.spans:
        own = _Span(span, line.lengths[span], {part: spans[span] for part, spans in bending.items()}, noise)
        for sign, shares in ((1, _SAGGING_STATIONS), (-1, _HOGGING_STATIONS)):
            yield from ([own.moment(share * own.length, sign)] for share in shares)
        if uneven:
            yield from own.moment_peaks()
            yield from own.shear_peaks() if forces else ()
    for node, sign in product(line.supports if uneven and forces else (), (1, -1)):
        yield [Influence({part: sign * part.reactions[node] for part in parts}, noise=noise / min(line.lengths))]


@dataclass(frozen=True)
class _Span:
    index: int
    length: float
    bending: Mapping[Part, Diagram]
    noise: float

    @property
    def breaks(self) -> list[float]:
        return sorted({x for each in self.bending.values() for x in each.breaks(0, self.length)})

    def moment(self, x: float, sign: int) -> Influence:
        ends = {self.index: sign * (1 - x / self.length), self.index + 1: sign * x / self.length}
        return Influence({part: sign * each.moment(x) for part, each in self.bending.items()}, ends, self.noise)

    def shear(self, x: float, beyond: bool, sign: int) -> Influence:
        ends = {self.index: -sign / self.length, self.index + 1: sign / self.length}
        effects = {part: sign * each.shear(x, beyond) for part, each in self.bending.items()}
        return Influence(effects, ends, self.noise / self.length)

    def moment_peaks(self) -> Iterator[list[Influence]]:
        """Sagging anywhere, and hogging in each end quarter and in the middle half."""
        stations = sorted({*self.breaks, *(self.length * n / _DIVISIONS for n in range(_DIVISIONS + 1))})
        for sign, start, end in ((1, 0, 1), (-1, 0, 0.25), (-1, 0.25, 0.75), (-1, 0.75, 1)):
            yield [self.moment(x, sign) for x in stations if start * self.length <= x <= end * self.length]

    def shear_peaks(self) -> Iterator[list[Influence]]:
        """The greatest anywhere, and past each load that may stand over a support."""
        points = [
            (x, beyond) for x in self.breaks for beyond in (False, True) if (x < self.length if beyond else x > 0)
        ]
        yield [self.shear(x, beyond, sign) for x, beyond in points for sign in (1, -1)]
        for x, beyond in points:
            if (x if beyond else self.length - x) <= _FURTHEST_FACE * self.length:
                yield [self.shear(x, beyond, sign) for sign in (1, -1)]
