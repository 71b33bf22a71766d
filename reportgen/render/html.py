"""The package as one HTML file that needs nothing else."""

from markupsafe import Markup

from reportgen.render.cache import Cache
from reportgen.render.fonts import embedded_fonts
from reportgen.render.package import Package


def paper(package: Package, index: int) -> str:
    """One part, under its title block."""
    part = package.parts[index]
    body = package.render(part, None, for_screen=True)
    return package.theme.render("paper.html", package=package, part=part, index=index, body=body)


def screen_style(package: Package, text: str, cache: Cache) -> Markup:
    return embedded_fonts(text, cache) + package.theme.stylesheet("sheet.css", "screen.css") + package.logo_style()


def render_html(package: Package, cache: Cache) -> str:
    body = "\n".join(paper(package, index) for index in range(len(package.parts)))
    title, style = package.trace["project"]["title"], screen_style(package, body, cache)
    return package.theme.render("document.html", title=title, style=style, body=Markup(body))
