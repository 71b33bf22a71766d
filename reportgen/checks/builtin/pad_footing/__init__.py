"""A reinforced pad under one column."""

from reportgen.checks.builtin.pad_footing.inputs import PadFooting
from reportgen.checks.builtin.pad_footing.procedure import check
from reportgen.checks.framework.model import CalculationType

TYPE = CalculationType("Pad footing", PadFooting, check)
