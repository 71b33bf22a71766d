"""Seeded projects. No two members are alike, so nothing is saved by repetition."""

import csv
import random
from pathlib import Path

HEAD = """\
format: 1
project: {title: Benchmark}
code: EN 1992-1-1:2004+A1:2014
annex: UK
defaults: {concrete: C30/37, f_yk: 500 MPa, exposure: XC1, c_min_dur: 15 mm, c_nom: 30 mm}
"""
# A bay of a frame: a beam, a slab, a column and some sections.
BAY = ("beam", "slab", "column", *("section-bending", "section-shear") * 3, "punching")


def member(type: str, index: int) -> dict[str, str]:
    draw = random.Random(index).uniform
    depth = round(draw(450, 600))
    keys = {
        "beam": {
            "L": f"{draw(5, 6):.2f} m", "b": "300 mm", "h": f"{depth} mm", "monolithic": "no", "bottom": "4H20",
            "category": "B", "top": "2H12", "links": "H8@250", "g_k": f"{draw(8, 14):.1f} kN/m", "q_k": f"{draw(5, 10):.1f} kN/m",
        },
        "slab": {
            "L": f"{draw(3, 4):.2f} m", "h": "200 mm", "monolithic": "no", "bottom": "H12@150", "secondary": "H10@200",
            "category": "B", "g_k": f"{draw(1, 2):.2f} kPa", "q_k": f"{draw(2, 4):.2f} kPa",
        },
        "column": {
            "b": "350 mm", "h": "350 mm", "l": "3.5 m", "bracing": "braced", "l_0_y": "3 m", "l_0_z": "3.3 m",
            "bars": "4H20", "n_b": "2", "links": "H8@200", "phi_ef": "1.5", "N_Ed": f"{draw(600, 1200):.1f} kN",
            "M_Ed_y_top": f"{draw(10, 40):.1f} kNm",
        },
        "section-bending": {
            "b": "300 mm", "h": f"{depth} mm", "d": f"{depth - 50} mm", "A_s": f"{draw(900, 1500):.0f} mm2",
            "M_Ed": f"{draw(60, 130):.1f} kNm",
        },
        "section-shear": {
            "b_w": "300 mm", "h": f"{depth} mm", "d": f"{depth - 50} mm", "A_sl": f"{draw(900, 1500):.0f} mm2",
            "V_Ed": f"{draw(30, 60):.1f} kN",
        },
        "punching": {
            "position": "internal", "c_1": "400 mm", "c_2": "400 mm", "d": f"{draw(220, 260):.0f} mm", "rho_l": "0.01",
            "V_Ed": f"{draw(300, 500):.1f} kN", "beta": "1.15",
        },
    }[type]  # fmt: skip
    return {"id": f"M{index + 1}", "type": type, **keys}


def building(count: int) -> list[dict[str, str]]:
    return [member(BAY[index % len(BAY)], index) for index in range(count)]


def write_project(folder: Path, members: list[dict[str, str]]) -> Path:
    """A schedule, or one member written out."""
    folder.mkdir(exist_ok=True)
    if len(members) == 1:
        listing = f"calculations: {members}"
    else:
        listing = "schedules: [members.csv]"
        with (folder / "members.csv").open("w", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(key for each in members for key in each)))
            writer.writeheader()
            writer.writerows(members)
    (folder / "project.yaml").write_text(HEAD + listing)
    return folder / "project.yaml"
