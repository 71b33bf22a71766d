"""Files to start from."""

from os import PathLike
from pathlib import Path

from reportgen.api.files import replace_files
from reportgen.inputs.errors import suggestion
from reportgen.inputs.schedules.blank import blank_csv, blank_workbook
from reportgen.inputs.text import refuse
from reportgen.inputs.types import Types, type_name
from reportgen.render import TEMPLATES


def init(folder: str | PathLike[str], *, schedule: str = "", xlsx: bool = False) -> Path:
    """Write a small working project.yaml in `folder` or, for the type that `schedule` names, a blank schedule.

    Returns its path. It never overwrites a file.
    """
    if xlsx and not schedule:
        raise refuse("xlsx", "is a form of schedule; name the schedule's type too")
    name = f"{type_name(schedule)}.{'xlsx' if xlsx else 'csv'}" if schedule else "project.yaml"
    content = _blank(schedule, xlsx) if schedule else (TEMPLATES / "starter.yaml").read_bytes()
    path = Path(folder, name)
    if path.exists():
        raise refuse(path, "already exists, and was left as it is; choose another folder")
    replace_files({path: content})
    return path


def _blank(name: str, xlsx: bool) -> bytes:
    types = Types()
    kind = types.named(name)
    if kind is None:
        raise refuse(name, f"is not a type of calculation{suggestion(name, types.names(), listed=60)}")
    return (blank_workbook if xlsx else blank_csv)(type_name(name), kind.inputs)
