"""The paired notebooks, and the direction of imports."""

import ast
from pathlib import Path

import jupytext
import nbformat
import pytest

ROOT = Path(__file__).parents[1]
CHAPTERS = sorted((ROOT / "chapters").glob("*.md"))
# A module may import only from those before it.
ORDER = """errors locations text recoveries curves spreadsheets reading likelihood optimise figures
results ml regression bootstrap covariates comparison priors sampling bayes sampled_posterior
fitting goodness advice batches frailty feedback corrections simulation planning exports reports
papers chapter quizzes publishing commands cli __main__"""


def cells(notebook):
    return [(c.cell_type, c.source, c.metadata.get("tags", [])) for c in notebook.cells]


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_each_notebook_is_current_and_was_run(path):
    source, paired = (
        jupytext.read(path, fmt="md:myst"),
        path.parent / "notebooks" / f"{path.stem}.ipynb",
    )
    assert f"chapters/{path.stem}" in (ROOT / "_toc.yml").read_text()
    assert paired.exists() == any(cell.cell_type == "code" for cell in source.cells)
    if paired.exists():
        notebook = nbformat.read(paired, 4)
        assert cells(notebook) == cells(source), "Run `make notebooks`."
        code = [cell for cell in notebook.cells if cell.cell_type == "code"]
        assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
        outputs = [output for cell in code for output in cell.outputs]
        assert outputs and not any("image/png" in output.get("data", {}) for output in outputs)


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_cells_about_the_paper_skip_themselves(path):
    for kind, source, tags in cells(jupytext.read(path, fmt="md:myst")):
        if kind == "code" and "paper" in tags:
            (guard,) = ast.parse(source).body
            assert ast.unparse(guard.test) == "on_paper"


def test_imports_run_one_way():
    package, order = ROOT / "tagshed_lib", ORDER.split()
    for path in set(package.rglob("*.py")) - {package / "__init__.py"}:
        parts = path.relative_to(package).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level == len(parts):
                names = [node.module.split(".")[0]] if node.module else [a.name for a in node.names]
                for name in set(names) - {"__version__"}:
                    assert order.index(name) < order.index(parts[0]), f"{path.name} imports {name}"
