"""Executed notebooks as linked pages, with the files of the kit that they link to."""

import os
import re
import shutil
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook

from pages import Pages, mathjax, title

INDEX = Path("index.html")
CODE = {".java": "java", ".txt": "text", ".xml": "xml", ".yml": "yaml"}


class Website:
    def __init__(self, home: Path, out: Path, executed: dict[Path, NotebookNode]) -> None:
        self.home = home.resolve()
        self.out = out
        self.executed = dict(executed)
        self.index = self.home / "notebooks" / "index.ipynb"
        strays = [path.parent for path in executed if not path.is_relative_to(self.home)]
        self.roots = [self.home / "notebooks", self.home]
        if strays:
            self.roots.append(Path(os.path.commonpath(strays)))
        self.pages = Pages()
        self.written: set[Path] = set()
        (out / "mathjax.js").write_text(mathjax(), encoding="utf-8")

    def write_with_notebooks(self) -> list[Path]:
        """Writes each notebook beside its page, and returns the pages."""
        pages = [self.publish(path) for path in self.executed]
        for page, notebook in zip(pages, self.executed.values(), strict=True):
            nbformat.write(notebook, page.with_suffix(".ipynb"))
        return pages

    def write_with_index(self) -> Path:
        """Writes the site. Notebooks that the course index does not link to are listed below it."""
        index = self.executed.setdefault(self.index, new_notebook())
        text = unquote("\n".join(cell.source for cell in index.cells))
        entries = [
            f"- [{escape(title(notebook, path))}]({link(path, self.index.parent)})"
            for path, notebook in self.executed.items()
            if path != self.index and unquote(link(path, self.index.parent)) not in text
        ]
        if entries:
            heading = "## More notebooks" if index.cells else "# Interleave"
            cell = new_markdown_cell("\n".join([heading, "", *entries]))
            if index.nbformat_minor < 5:
                del cell["id"]
            index.cells.append(cell)
        for path in self.executed:
            self.publish(path)
        return self.out / INDEX

    def publish(self, path: Path) -> Path:
        """Writes one file and all it links to, each once, and returns where it went."""
        target = self.out / self.place(path)
        if path in self.written:
            return target
        self.written.add(path)
        target.parent.mkdir(parents=True, exist_ok=True)
        notebook = self.executed.get(path) or as_notebook(path)
        if notebook is None:
            shutil.copyfile(path, target)
            return target
        page = self.pages.render(notebook, path, link(self.out, target.parent))
        for selector, attribute in (("a[href]", "href"), ("img[src]", "src")):
            for tag in page.select(f":is(.jp-RenderedMarkdown, .il-progress) {selector}"):
                url = urlsplit(str(tag[attribute]))
                if url.scheme or url.netloc or not url.path:
                    continue
                source = self.find(path.parent / unquote(url.path))
                if source is None:
                    del tag[attribute]
                else:
                    fragment = f"#{url.fragment}" if url.fragment else ""
                    tag[attribute] = link(self.publish(source), target.parent) + fragment
        if path.suffix == ".md":  # Its links name headings as GitHub does.
            for heading in page.select("h1[id], h2[id], h3[id], h4[id]"):
                heading["id"] = re.sub(r"[^\w-]", "", unquote(str(heading["id"]))).lower()
        if self.index not in self.executed or path == self.index:
            for nav in page.select("nav.course"):
                nav.decompose()
        target.write_text(str(page), encoding="utf-8")
        return target

    def find(self, path: Path) -> Path | None:
        """The file that a link should lead to. Hidden files and those outside stay private."""
        path = (path / "README.md" if path.is_dir() else path).resolve()
        if path in self.executed:
            return path
        if path.suffix == ".ipynb" or not path.is_file():
            return None
        if not any(path.is_relative_to(root) for root in self.roots):
            return None
        return None if any(part.startswith(".") for part in self.place(path).parts) else path

    def place(self, path: Path) -> Path:
        """Where a file goes, relative to the site."""
        relative = next(path.relative_to(root) for root in self.roots if path.is_relative_to(root))
        if path.suffix == ".ipynb":
            return relative.with_suffix(".html")
        if path.suffix == ".md" or path.suffix in CODE:
            return relative.with_name(relative.name + ".html")
        return relative


def as_notebook(path: Path) -> NotebookNode | None:
    """A text file as a notebook of one cell, so that it looks like the other pages."""
    if path.suffix != ".md" and path.suffix not in CODE:
        return None
    text = path.read_text(encoding="utf-8-sig", errors="replace")
    if path.suffix in CODE:
        fence = "`" * (3 + max(map(len, re.findall("`+", text)), default=0))
        text = f"# {escape(path.name)}\n\n{fence}{CODE[path.suffix]}\n{text}\n{fence}"
    notebook: NotebookNode = new_notebook(cells=[new_markdown_cell(text)])
    return notebook


def link(target: Path, folder: Path) -> str:
    return quote(Path(os.path.relpath(target, folder)).as_posix())


def escape(text: str) -> str:
    return re.sub(r"([\\\[\]<>*_])", r"\\\1", text)
