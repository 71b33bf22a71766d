"""Lays out one piece of HTML as PDF."""

import contextlib
import gc
import io
import os
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from reportgen.render import PdfUnavailable
from reportgen.render.cache import key_of
from reportgen.render.fonts import font_files, linked_fonts

PANGO_HELP = """The PDF needs the Pango library, which was not found; a build still writes the HTML. To install it:
  Linux (Debian, Ubuntu):  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:                   brew install pango
  Windows:                 install MSYS2, then in its shell: pacman -S mingw-w64-x86_64-pango"""


@cache
def _weasyprint() -> Any:
    try:
        # WeasyPrint prints advice of its own when a library is missing.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError as error:
        raise PdfUnavailable(PANGO_HELP) from error
    return weasyprint


@cache
def _fetcher() -> Any:
    allowed = {path.as_uri() for path in font_files()}

    class BundledOnly(_weasyprint().urls.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in allowed and not url.startswith("data:"):
                raise ValueError(f"a package loads nothing from outside itself: {url}")
            return super().fetch(url, headers)

    return BundledOnly()


@cache
def _fonts() -> tuple[Any, Any]:
    configuration = _weasyprint().text.fonts.FontConfiguration()
    return configuration, _weasyprint().CSS(string=linked_fonts(), font_config=configuration, url_fetcher=_fetcher())


@contextlib.contextmanager
def _quick_and_repeatable() -> Iterator[None]:
    """Layout makes many objects and few cycles; and font subsets would otherwise carry the clock's time."""
    thresholds, epoch = gc.get_threshold(), os.environ.get("SOURCE_DATE_EPOCH")
    gc.set_threshold(200_000, 10, 10)
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        del os.environ["SOURCE_DATE_EPOCH"]
        os.environ.update({} if epoch is None else {"SOURCE_DATE_EPOCH": epoch})


def get_ready() -> None:
    with _quick_and_repeatable():
        _fonts()


def fingerprint() -> str:
    """Of all but its HTML that decides a piece's bytes."""
    weasyprint = _weasyprint()
    import fontTools
    import pydyf

    native = weasyprint.text.ffi
    versions = weasyprint.__version__, pydyf.__version__, fontTools.version, native.pango.pango_version()
    own = Path(__file__), Path(__file__).with_name("text_memo.py"), *font_files()
    return key_of(repr((*versions, bool(native.harfbuzz_subset))), *(path.read_bytes() for path in own))


def lay_out(html: str) -> bytes:
    configuration, fonts = _fonts()
    from reportgen.render.text_memo import remembered_text

    with _quick_and_repeatable(), remembered_text():
        document = _weasyprint().HTML(string=html, url_fetcher=_fetcher())
        return bytes(document.write_pdf(stylesheets=[fonts], font_config=configuration))
