"""The bracing of a building."""

from reportgen.checks.builtin.bracing.inputs import Bracing
from reportgen.checks.builtin.bracing.stability import check_stability
from reportgen.checks.builtin.bracing.storeys import storey_forces
from reportgen.checks.framework.model import CalculationType
from reportgen.engine import Sheet


def check(sheet: Sheet, inputs: Bracing) -> None:
    sheet.assume(
        "The building is symmetrical enough that it does not buckle by twisting.",
        "The bracing is about equally stiff all the way up, and each storey adds about the same vertical load.",
    )
    if inputs.S is None:
        sheet.assume("Shear deformation of the bracing is negligible, as in walls without large openings.")
    sheet.exclude(
        "The other direction, and twist.",
        "The strength of the bracing and its foundations, overturning, sway in service, and slender members.",
        "Floor and roof diaphragms, and the forces of (5.5) and (5.6) on them.",
    )
    if inputs.storeys:
        storey_forces(sheet, inputs.storeys)
    check_stability(sheet, inputs)


TYPE = CalculationType("Bracing and global stability", Bracing, check)
