"""The whole book, and the paired notebooks that are kept beside its chapters."""

from pathlib import Path
from typing import Any

import nbformat

from ..locations import BOOK
from .execution import Job, Progress, prepare, run_all
from .folder import replacing
from .site import read_yaml, render


def _run_book(progress: Progress, strict: bool) -> dict[str, Any]:
    toc = read_yaml("_toc.yml")
    names = [toc["root"]] + [page["file"] for part in toc["parts"] for page in part["chapters"]]
    notebooks = {name: prepare(Job(name, name)) for name in names}
    jobs = [
        Job(name, name, strict=strict)
        for name, notebook in notebooks.items()
        if any(cell.cell_type == "code" for cell in notebook.cells)
    ]
    return notebooks | {page: done[0] for page, done in run_all(jobs, progress).items()}


def write_notebooks(notebooks: dict[str, Any], folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    for page, notebook in notebooks.items():
        if any(cell.cell_type == "code" for cell in notebook.cells):
            for position, cell in enumerate(notebook.cells):
                cell.id = f"cell-{position}"
            nbformat.write(notebook, folder / f"{page}.ipynb")


def build_book(output: str | Path, progress: Progress, strict: bool) -> None:
    with replacing(output) as folder:
        notebooks = _run_book(progress, strict)
        progress("Writing the pages")
        render(notebooks, read_yaml("_toc.yml"), folder, strict)
        write_notebooks(notebooks, folder / "notebooks")


def refresh_pairs(progress: Progress) -> None:
    """Run the chapters and keep their text outputs in chapters/notebooks, for nbval to check."""
    notebooks = _run_book(progress, strict=True)
    for notebook in notebooks.values():
        for output in (output for cell in notebook.cells for output in cell.get("outputs", [])):
            output.get("data", {}).pop("image/png", None)
    write_notebooks(notebooks, BOOK / "chapters" / "notebooks")
