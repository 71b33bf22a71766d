"""A simply supported pretensioned member."""

from reportgen.checks.builtin.pretensioned.inputs import Pretensioned
from reportgen.checks.builtin.pretensioned.procedure import check
from reportgen.checks.framework.model import CalculationType
from reportgen.codes.catalogue import EN_EDITIONS, ENV_1_3

TYPE = CalculationType("Pretensioned member", Pretensioned, check, codes=(*EN_EDITIONS, ENV_1_3))
