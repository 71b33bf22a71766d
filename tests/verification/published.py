"""The published examples in fixtures/published, run and set beside their figures."""

from dataclasses import dataclass

from tests.support import ROOT, read_yaml, run

# Publications round as they go; an example that needs more says why in its note.
TOLERANCE = 0.005


@dataclass(frozen=True)
class Figure:
    symbol: str
    unit: str
    published: float
    ours: float

    @property
    def difference(self):
        return self.ours / self.published - 1


def examples():
    return [each for path in sorted((ROOT / "fixtures" / "published").glob("*.yaml")) for each in read_yaml(path).data]


def compare(example, key="published"):
    """The result, and its figures. A symbol that recurs is written `section heading > symbol`."""
    inputs = dict(example["calculation"])
    result = run(inputs.pop("type"), inputs)
    figures = []
    for name, text in example.get(key, {}).items():
        section, _, symbol = name.rpartition(" > ")
        number, _, unit = text.partition(" ")
        figures.append(Figure(symbol, unit, float(number), result.value(symbol, unit, section=section)))
    return result, figures
