"""The package as one HTML file that needs nothing else."""

from markupsafe import Markup

from reportgen.render.cache import Cache
from reportgen.render.fonts import embedded_fonts
from reportgen.render.package import Package


def render_html(package: Package, cache: Cache) -> str:
    theme = package.theme
    bodies = [package.render(part, None, for_screen=True) for part in package.parts]
    body = theme.render("package.html", package=package, bodies=bodies)
    style = embedded_fonts(body, cache) + theme.stylesheet("sheet.css", "screen.css") + package.logo_style()
    return theme.render("document.html", title=package.trace["project"]["title"], style=style, body=Markup(body))
