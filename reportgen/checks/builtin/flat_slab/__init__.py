"""A flat slab on a regular grid of columns."""

from reportgen.checks.builtin.flat_slab.inputs import FlatSlab
from reportgen.checks.builtin.flat_slab.procedure import check
from reportgen.checks.framework.model import CalculationType

TYPE = CalculationType("Flat slab", FlatSlab, check)
