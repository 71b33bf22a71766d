"""The ties of one floor of a building."""

from reportgen.checks.builtin.ties.inputs import Ties
from reportgen.checks.builtin.ties.procedure import check
from reportgen.checks.framework.model import CalculationType

TYPE = CalculationType("Ties", Ties, check)
