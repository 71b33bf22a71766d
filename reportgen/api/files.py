"""Writes a set of files so that a failure, a full disk or a kill leaves each one whole."""

import hashlib
import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from uuid import uuid4

from reportgen.inputs.text import refuse


def replace_files(contents: Mapping[Path, bytes | None]) -> None:
    """Nothing is replaced until everything is safely on the disk. None removes a file."""
    staged: dict[Path, Path] = {}
    try:
        for path, content in contents.items():
            if content is not None:
                path.parent.mkdir(parents=True, exist_ok=True)
                staged[path] = path.with_name(f".{path.name}.{uuid4().hex}.tmp")
                with staged[path].open("xb") as file:
                    file.write(content)
                    file.flush()
                    os.fsync(file.fileno())
                with suppress(OSError):
                    shutil.copymode(path, staged[path])
        for path in contents:
            if path in staged:
                staged[path].replace(path)
            else:
                path.unlink(missing_ok=True)
    finally:
        for temporary in staged.values():
            temporary.unlink(missing_ok=True)


def set_aside(path: Path, content: bytes, why: str) -> Path:
    """A name beside `path` under which to keep what must not be lost."""
    return path.with_name(f"{path.stem}.{why}-{hashlib.sha256(content).hexdigest()[:8]}{path.suffix}")


@contextmanager
def held_alone(path: Path) -> Iterator[None]:
    """Keeps two people from rewriting one file at once, when the second would undo the first."""
    lock = path.with_name(f".{path.name}.lock")
    try:
        lock.touch(exist_ok=False)
    except FileExistsError:
        raise refuse(path, f"is being written by someone else; if it is not, delete {lock.name}") from None
    try:
        yield
    finally:
        lock.unlink(missing_ok=True)
