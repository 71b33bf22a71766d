"""The bearing of a precast member on its support."""

from reportgen.checks.builtin.bearing.inputs import Bearing
from reportgen.checks.builtin.bearing.procedure import check
from reportgen.checks.framework.model import CalculationType
from reportgen.codes.catalogue import EN_EDITIONS, ENV_1_3

TYPE = CalculationType("Precast bearing", Bearing, check, codes=(*EN_EDITIONS, ENV_1_3))
