"""One notebook as a page or as slides, through nbconvert, with nothing loaded from a network."""

import re
import zipfile
from pathlib import Path

from bs4 import BeautifulSoup
from nbconvert import HTMLExporter, SlidesExporter
from nbformat import NotebookNode

HERE = Path(__file__).resolve().parent
TEMPLATES = HERE / "templates"


def mathjax() -> str:
    """MathJax as one script that draws SVG, and so needs no font files."""
    with zipfile.ZipFile(HERE.parent / "mathjax.jar") as jar:
        name = next(name for name in jar.namelist() if name.endswith("/tex-svg-full.js"))
        return jar.read(name).decode()


def title(notebook: NotebookNode, path: Path) -> str:
    """The first heading, or else the file's name."""
    for cell in notebook.cells:
        if cell.cell_type == "markdown" and (found := re.search(r"^# +(.+)", cell.source, re.M)):
            return found[1].strip()
    return path.stem


def resources(notebook: NotebookNode, path: Path) -> dict[str, object]:
    return {"metadata": {"name": title(notebook, path), "path": str(path.parent)}}


class Pages:
    """Renders many pages with one compiled template."""

    def __init__(self) -> None:
        self.exporter = HTMLExporter(
            template_file="page.html.j2",
            extra_template_paths=[str(TEMPLATES)],
            exclude_input_prompt=True,
            exclude_output_prompt=True,
        )

    def render(self, notebook: NotebookNode, path: Path, root: str) -> BeautifulSoup:
        """The page, which finds the site's top folder at the relative URL `root`."""
        extra = {**resources(notebook, path), "root": root}
        html, _ = self.exporter.from_notebook_node(notebook, extra)
        return BeautifulSoup(html, "html.parser")


def write_slides(notebook: NotebookNode, path: Path, reveal: Path, out: Path) -> None:
    if not any(cell.metadata.get("slideshow", {}).get("slide_type") for cell in notebook.cells):
        for cell in notebook.cells:
            if cell.cell_type == "markdown" and re.match(r"\s*#{1,3} ", cell.source):
                cell.metadata["slideshow"] = {"slide_type": "slide"}
    scripts = [mathjax()] + [
        (reveal / name).read_text(encoding="utf-8")
        for name in ("dist/reveal.js", "plugin/notes/notes.js")
    ]
    exporter = SlidesExporter(
        template_file="slides.html.j2",
        extra_template_paths=[str(TEMPLATES)],
        exclude_input_prompt=True,
        exclude_output_prompt=True,
        embed_images=True,
    )
    extra = {
        **resources(notebook, path),
        "scripts": [script.replace("</script", "<\\/script") for script in scripts],
        "reveal_css": (reveal / "dist/reveal.css").read_text(encoding="utf-8"),
    }
    html, _ = exporter.from_notebook_node(notebook, extra)
    out.parent.mkdir(parents=True, exist_ok=True)
    out.write_text(html, encoding="utf-8")
