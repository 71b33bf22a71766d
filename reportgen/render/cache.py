"""Keeps what is slow to make from one build to the next."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

_SEAL_LENGTH = 32


def key_of(*parts: str | bytes) -> str:
    digests = (hashlib.sha256(part.encode() if isinstance(part, str) else part).digest() for part in parts)
    return hashlib.sha256(b"".join(digests)).hexdigest()


class Cache:
    """An entry is named by all that decides its bytes, and sealed, so a stale or damaged one goes unused.

    With no folder, nothing is kept.
    """

    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder
        self._used: set[str] = set()

    def recall(self, key: str) -> bytes | None:
        self._used.add(key)
        try:
            entry = (self.folder / f"{key}.part").read_bytes() if self.folder else b""
        except OSError:
            return None
        seal, content = entry[:_SEAL_LENGTH], entry[_SEAL_LENGTH:]
        return content if seal == _seal(key, content) else None

    def keep(self, key: str, content: bytes) -> None:
        if self.folder:
            with suppress(OSError):
                self.folder.mkdir(parents=True, exist_ok=True)
                (self.folder / f"{key}.part").write_bytes(_seal(key, content) + content)

    def made(self, key: str, make: Callable[[], bytes]) -> bytes:
        if (content := self.recall(key)) is None:
            self.keep(key, content := make())
        return content

    def drop_unused(self) -> None:
        for path in self.folder.glob("*.part") if self.folder else ():
            if path.stem not in self._used:
                with suppress(OSError):
                    path.unlink()


def _seal(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).digest()
