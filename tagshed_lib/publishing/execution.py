"""Running chapters. A few workers each run many, so that imports and compiled models are reused."""

import os
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import joblib
import jupytext
import nbformat

from ..errors import InputError
from ..locations import BOOK

Progress = Callable[[str], None]


class ChapterFailed(RuntimeError):
    """A fault in tagshed, and not in the user's input."""


@dataclass(frozen=True)
class Job:
    """A chapter to run. With `parameters` it runs on a user's data, without the paper's cells.

    Under `strict`, a warning is an error.
    """

    chapter: str
    page: str
    parameters: Mapping[str, Any] = field(default_factory=dict)
    strict: bool = False


def tags(cell: Any) -> list[str]:
    return cell.metadata.get("tags", [])


def prepare(job: Job) -> Any:
    notebook = jupytext.read(BOOK / "chapters" / f"{job.chapter}.md", fmt="md:myst")
    if job.parameters:
        notebook.metadata.pop("jupytext", None)
        notebook.cells = [cell for cell in notebook.cells if "paper" not in tags(cell)]
        for cell in notebook.cells:
            if "parameters" in tags(cell):
                lines = [(line.partition(" = ")[0], line) for line in cell.source.splitlines()]
                cell.source = "\n".join(
                    f"{name} = {job.parameters[name]!r}" if name in job.parameters else line
                    for name, line in lines
                )
    return notebook


def _shell() -> Any:
    from IPython.core.interactiveshell import InteractiveShell
    from traitlets.config import Config

    shell = InteractiveShell.instance(config=Config({"HistoryManager": {"enabled": False}}))
    shell.reset(new_session=False)
    return shell


def run(job: Job) -> tuple[Job, Any, Any]:
    """The executed notebook, and whatever it left in a variable called `results`."""
    os.environ["MPLBACKEND"] = "agg"
    from IPython.utils.capture import capture_output

    notebook, shell = prepare(job), _shell()
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    for count, cell in enumerate(code, 1):
        with capture_output() as captured:
            outcome = shell.run_cell(cell.source)
        error = outcome.error_before_exec or outcome.error_in_exec
        if isinstance(error, InputError | KeyboardInterrupt):
            raise error
        if error or (captured.stderr and job.strict):
            what = f"{type(error).__name__}: {error}" if error else captured.stderr
            raise ChapterFailed(f"Chapter {job.chapter}, code cell {count}: {what}")
        cell.execution_count = count
        cell.outputs = [
            nbformat.v4.new_output("display_data", data=output.data, metadata=output.metadata or {})
            for output in captured.outputs
        ]
        if captured.stdout:
            cell.outputs.append(
                nbformat.v4.new_output("stream", name="stdout", text=captured.stdout)
            )
    return job, notebook, shell.user_ns.get("results")


def _cost(job: Job) -> int:
    text = (BOOK / "chapters" / f"{job.chapter}.md").read_text(encoding="utf-8")
    return text.count("```{code-cell}") + 100 * ("PyMC" in text and "sampl" in text)


def run_all(jobs: Sequence[Job], progress: Progress) -> dict[str, tuple[Any, Any]]:
    """Each page's notebook and results. The slowest start first."""
    workers = max(2, min(joblib.cpu_count(), 4))
    pool = joblib.Parallel(
        workers, return_as="generator_unordered", batch_size=1, pre_dispatch="all"
    )
    done = {}
    progress(f"Running {len(jobs)} pages with Python {sys.version.split()[0]}")
    for job, *result in pool(map(joblib.delayed(run), sorted(jobs, key=_cost, reverse=True))):
        done[job.page] = (result[0], result[1])
        progress(f"[{len(done)}/{len(jobs)}] {job.page}")
    return done
