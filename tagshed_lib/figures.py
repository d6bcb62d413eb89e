"""The figures that a fit draws, and the one style that all figures share."""

from collections.abc import Mapping
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from cycler import cycler
from matplotlib.axes import Axes
from scipy.special import betaincinv

from .recoveries import Recoveries
from .text import fold

# Okabe and Ito's palette, which colour-blind readers can tell apart.
BLUE, ORANGE, GREEN, RED, PURPLE, SKY = (
    "#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9",
)  # fmt: skip
GREY = "#555555"
_SPECIES = {"bet": PURPLE, "skj": BLUE, "yft": ORANGE, "bft": GREEN, "sbt": SKY, "alb": RED}
STYLE: dict[Any, Any] = {
    "figure.figsize": (5.6, 3.5),
    "figure.constrained_layout.use": True,
    "font.size": 11.5,
    "axes.titlesize": 11.5,
    "legend.fontsize": 10.5,
    "legend.frameon": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "axes.prop_cycle": cycler(color=[BLUE, ORANGE, GREEN, RED, PURPLE, SKY]),
    # A label is shown as typed, even one such as $x$.
    "text.parse_math": False,
}


def species_colour(name: object, otherwise: str = BLUE) -> str:
    return _SPECIES.get(fold(name), otherwise)


def observed_retention(data: Recoveries, breaks: Any = None) -> pd.DataFrame:
    """The share of tags kept in each period, with exact (Clopper-Pearson) 95% limits."""
    periods = data.periods(min(8, 3 + data.count() // 100) if breaks is None else breaks)
    kept, lost = periods["both"], periods["one"]
    if data.permanent_mark:
        kept, lost = 2 * kept + lost, 2 * periods["none"] + lost
    shares = pd.DataFrame({
        "estimate": kept / (kept + lost),
        "lower": np.where(kept > 0, betaincinv(kept, lost + 1, 0.025), 0),
        "upper": np.where(lost > 0, betaincinv(kept + 1, lost, 0.975), 1),
    })  # fmt: skip
    # Among fish that are seen, a share p with both tags means that Q = 2p / (1 + p).
    shares = shares if data.permanent_mark else 2 * shares / (1 + shares)
    return shares.set_index(periods["years"])


def plot_points(ax: Axes, table: pd.DataFrame, **style: Any) -> None:
    """Estimates with their intervals, against the table's index."""
    bars = (table[["lower", "upper"]].sub(table["estimate"], axis=0)).abs().T
    style = {"fmt": "o", "color": GREY, **style}
    ax.errorbar(table.index, table["estimate"], bars, **style)


def plot_band(ax: Axes, table: pd.DataFrame, color: str, **style: Any) -> None:
    ax.plot(table.index, table["estimate"], color=color, **style)
    ax.fill_between(table.index, table["lower"], table["upper"], color=color, alpha=0.2, lw=0)


def plot_retention(
    data: Recoveries, curves: Mapping[Any, pd.DataFrame], ax: Axes | None, color: str | None
) -> Axes:
    if color is None:
        species = set(data.labels("species")) if "species" in data.roles else set()
        color = species_colour(species.pop()) if len(species) == 1 else BLUE
    with plt.rc_context(STYLE):
        ax = ax or plt.subplots()[1]
        plot_points(ax, observed_retention(data), label="observed, 95% interval", ms=4, lw=1)
        for side, curve in curves.items():
            right = side == "right"
            label = f"{side} tag" if side else "fitted, 95% band"
            plot_band(ax, curve, GREEN if right else color, label=label, ls="--" if right else "-")
        ax.set(xlabel="Time at liberty (years)", ylabel="Share of tags still in place")
        ax.set_title(data.label, loc="right", color=GREY)
        low, high = ax.get_ylim()
        ax.set_ylim(low - 0.1 * (len(curves) + 1) * (high - low), high)  # Room for the legend.
        ax.set_yticks(
            [tick for tick in ax.get_yticks() if max(0, ax.get_ylim()[0]) <= tick <= high]
        )
        ax.legend(loc="lower left")
    return ax
