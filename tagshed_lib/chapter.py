"""What chapters show their results with. All of it renders alike in Jupyter and in the book.

Anything that may hold a user's text must pass through `plain`. `table`, `note` and `figure`
see to that themselves; `say` takes Markdown, so its caller must.
"""

import base64
import html
import inspect
import io
import re
import warnings
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from IPython.display import display

from .errors import BeyondDataWarning, InputError, NotEstimable
from .figures import GREY, STYLE
from .reading import read
from .recoveries import Recoveries, group_name
from .results import Fit
from .text import interval, number

plt.rcParams.update(STYLE)
_HEADINGS = {"se": "standard error", "lower": "lower 95%", "upper": "upper 95%"}
_last_read: dict[str, Recoveries] = {}


def plain(text: object) -> str:
    """Markdown that shows `text` as typed."""
    escaped = re.sub(
        r"[\\`*\[\]<>{}|#~&$]|(?<![^\W_])_|_(?![^\W_])",
        lambda c: f"&#{ord(c[0])};",
        " ".join(str(text).split()),
    )
    # In its own element, a dollar sign cannot pair with another to open mathematics.
    return escaped.replace("&#36;", "<span>&#36;</span>")


def say(markdown: str) -> None:
    display({"text/markdown": inspect.cleandoc(markdown)}, raw=True)


def note(*texts: str, title: str = "Note") -> None:
    if texts:
        say("\n>\n".join(f"> **{title}.** {plain(text)}" for text in texts))


def _cell(value: Any, digits: int) -> str:
    if isinstance(value, int | np.integer):
        return f"{value:,}"
    return number(value, digits) if isinstance(value, float) else plain(value)


def markdown_table(frame: pd.DataFrame, digits: int | Mapping[str, int] = 3) -> str:
    shown = frame.reset_index(allow_duplicates=True) if any(frame.index.names) else frame
    places = [digits if isinstance(digits, int) else digits.get(name, 3) for name in shown]
    lines = [
        [plain(_HEADINGS.get(name, name)) for name in shown],
        ["--:" if pd.api.types.is_numeric_dtype(kind) else ":--" for kind in shown.dtypes],
        *(map(_cell, row, places) for row in shown.itertuples(index=False)),
    ]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def table(frame: pd.DataFrame, caption: str = "", digits: int | Mapping[str, int] = 3) -> None:
    """A table under its caption. A named index becomes the first column."""
    say((f"**Table.** {plain(caption)}\n\n" if caption else "") + markdown_table(frame, digits))


def figure(caption: str, alt: str) -> None:
    """Show the current figure. `caption` states the finding, and `alt` describes the picture."""
    # The label goes into the picture too, so that it survives being pasted elsewhere.
    origin = re.match(r"(Simulated|Reconstructed) data", caption)
    if origin and not any(ax.get_title("right") for ax in plt.gcf().axes):
        plt.gcf().supxlabel(origin[0].lower(), x=0.995, ha="right", fontsize=9.5, color=GREY)
    image, width = io.BytesIO(), round(100 * plt.gcf().get_figwidth())
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|constrained_layout")
        plt.savefig(image, format="png", dpi=150, facecolor="white")
    plt.close()
    data = {"image/png": base64.b64encode(image.getvalue()).decode(), "text/plain": alt}
    display(data, metadata={"image/png": {"width": width}}, raw=True)
    say(f"**Figure.** {plain(caption)}")


def labelled(data: Recoveries, caption: str) -> str:
    """A caption that says so if the data are simulated or reconstructed."""
    return f"{data.label.capitalize()} data. {caption}" if data.label else caption


def show(fit: Fit, caption: str = "") -> None:
    """A fit's table and warnings."""
    table(fit.summary, labelled(fit.data, caption or f"The {fit.model} model."))
    note(*fit.warnings)


def intervals(frame: pd.DataFrame, digits: int = 3) -> pd.Series:
    """Each row's estimate, lower and upper as one cell."""
    return frame.apply(interval, axis=1, digits=digits)


def loss_by_year(fit: Fit, years: Any) -> pd.Series:
    """The percentage of tags lost, with a star where it is read past the data."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", BeyondDataWarning)
        lost = 100 * (1 - fit.retention(list(years))).rename(
            columns={"lower": "upper", "upper": "lower"}
        )
    cells = intervals(lost, 1) + np.where(lost.index > fit.data.longest, " *", "")
    return cells.set_axis(pd.Index([f"{year:g}" for year in lost.index], name="years"))


def folded(title: str, markdown: str) -> None:
    say(
        f"<details><summary>{html.escape(title)}</summary>\n\n{inspect.cleandoc(markdown)}\n\n</details>"
    )


def attempt(function: Callable[..., Any], *args: Any, **options: Any) -> Any:
    """The function's result, or None and a note of what is missing if the data cannot give one."""
    try:
        return function(*args, **options)
    except NotEstimable as reason:
        note(str(reason), title="Skipped")
        return None


def load(
    data_file: str | Path | None,
    read_options: Mapping[str, Any],
    group: Mapping[str, str],
    example: Callable[[], Recoveries],
    keep_mark: bool = False,
) -> Recoveries:
    """The data that a chapter's parameters name, or its example, with a line saying which.

    Fish with no tag left take part only in chapters that can use them, which set `keep_mark`.
    """
    if data_file is None:
        return example()
    paths = [
        Path(path)
        for path in (data_file, read_options.get("releases"))
        if isinstance(path, str | Path)
    ]
    key = repr(
        [data_file, read_options, [path.exists() and path.stat().st_mtime_ns for path in paths]]
    )
    if key not in _last_read or isinstance(data_file, pd.DataFrame):
        _last_read.clear()
        _last_read[key] = read(data_file, **read_options)
    data = _last_read[key]
    if data.refusal:
        raise InputError(data.refusal)
    data = data.group(group) if group else data
    say(
        f"**Data:** {plain(data.accounts[0].file)}, {plain(group_name(group))}"
        + (f" ({data.label})" if data.label else "")
        + f". {data.n_both:,} fish came back with both tags and {data.n_one:,} with one."
        + (
            f" Doubtful rows set aside when reading: {len(data.set_aside):,}."
            * bool(data.set_aside)
        )
    )
    if data.permanent_mark and not keep_mark:
        note(f"This chapter's methods leave out the {data.count('none'):,} fish with no tag left.")
        data = replace(data, table=data.table.assign(none=0), permanent_mark=False)
    return data


def check_against(paper: str, *tables: int | str) -> None:
    """Fail if an agreed number has moved; otherwise count the ledger's statuses."""
    from .papers import check

    rows = check(paper)
    rows = rows[rows["table"].isin(map(str, tables))] if tables else rows
    counts = pd.crosstab(rows["table"].rename("paper's table"), rows["status"])
    table(counts, "Numbers in the paper, by their status in the ledger. The check passed.")


def beside(paper: str, table_name: int | str, pattern: str = "") -> pd.DataFrame:
    """Our values beside the published ones, for the ledger's items that match `pattern`."""
    from .papers import ledger

    rows = ledger(paper)
    rows = rows[(rows["table"] == str(table_name)) & rows["item"].str.contains(pattern)]
    return rows.set_index("item")[["published", "ours", "status"]]
