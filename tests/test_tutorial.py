import re
import shlex

import pdfplumber

import reportgen
from tests.support import ROOT, close


def test_the_tutorial_runs_from_an_empty_folder_to_a_verified_archive(command, tmp_path):
    project, printed = tmp_path / "project.yaml", {}
    for language, block in re.findall(
        r"```(\w+)\n(.*?)```", (ROOT / "docs" / "tutorial.md").read_text("utf-8"), re.DOTALL
    ):
        if language == "yaml":
            project.write_text(("" if "format: 1" in block else project.read_text()) + block)
        for program, name, *arguments in map(shlex.split, block.splitlines() if language == "sh" else ()):
            done = command(name, *arguments)
            assert (program, done.returncode) == ("reportgen", 0), done.stderr
            printed[name] = done.stdout
    # (1.35 × (12 + 25 × 0.25 × 0.45) + 1.5 × 8) × 2.5 kN, on 440 mm by 100 mm.
    assert reportgen.check(project)["U1"].value("sigma", "MPa") == close(79.99 / 44)
    assert "q_k = 8 kN/m" in printed["explain"]
    assert "Everything is made, checked and approved" in printed["verify"]
    with pdfplumber.open(tmp_path / "issue" / "package.pdf") as pdf:
        assert "DRAFT" not in pdf.pages[0].extract_text()
