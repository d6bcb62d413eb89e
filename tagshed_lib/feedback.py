"""Each tagger's one-tag returns, against those expected at that tagger's own times at liberty."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from .errors import NotEstimable, require
from .recoveries import NOT_RECORDED, OUTCOMES
from .results import Fit
from .text import Array

FALSE_ALARM = 0.05
WORSE = 3
FLAGGED, TOO_FEW, IN_LINE = "more than expected", "too few to tell", "in line with the others"


def _at_least(chance: Array, fish: Array) -> Array:
    """P(k or more losses) for k from 0, exactly, by the characteristic function."""
    mean = chance @ fish
    size = int(min(fish.sum(), mean + 10 * np.sqrt(mean) + 30)) + 1
    roots = np.exp(-2j * np.pi * np.arange(size // 2 + 1) / size)
    transform = np.exp(fish @ np.log(1 + chance[:, None] * (roots - 1) + 1e-300))
    return np.append(np.fft.irfft(transform, size).clip(0)[::-1].cumsum()[::-1], 0)


def tagger_feedback(fits: Fit | Sequence[Fit]) -> pd.DataFrame:
    """A row for each tagger, from one fit or from a fit for each group, such as each species.

    `limit` is the count that would flag the tagger. It is set so that a programme of equal taggers
    has at most a 5% chance of any flag. `power` is the chance of a flag at three times the loss.
    """
    parts = []
    for fit in [fits] if isinstance(fits, Fit) else fits:
        require(fit.model in ("constant", "gamma"), "Feedback needs a constant or gamma fit.")
        table = fit.data.table
        rows = table[["years"]].to_numpy()
        kept = np.exp(-fit._curve.tag_hazard(fit._theta[None], rows).value[0].clip(0))
        both = [q * q if fit.data.permanent_mark else q / (2 - q) for q in (kept, kept**WORSE)]
        fish = table[list(OUTCOMES)].sum(axis=1).to_numpy()
        parts.append(pd.DataFrame({
            "tagger": fit.data.labels("tagger"), "usual": 1 - both[0], "worse": 1 - both[1],
            "fish": fish, "seen": fish - table["both"].to_numpy(),
        }))  # fmt: skip
    every = pd.concat(parts)
    every = every[(every["tagger"] != NOT_RECORDED) & (every["fish"] > 0)]
    taggers = every["tagger"].nunique()
    if taggers < 2:
        raise NotEstimable(f"Comparing taggers needs at least 2 of them, and there is {taggers}.")
    pooled = every.groupby(["tagger", "usual", "worse"], as_index=False).sum()
    results = {}
    for name, own in pooled.groupby("tagger"):
        usual, worse, fish = (own[column].to_numpy() for column in ("usual", "worse", "fish"))
        tail, worse_tail = _at_least(usual, fish), _at_least(worse, fish)
        seen, limit = int(own["seen"].sum()), int((tail <= FALSE_ALARM / taggers).argmax())
        power = worse_tail[min(limit, len(worse_tail) - 1)]
        results[name] = {
            "returns": int(fish.sum()), "seen": seen, "expected": usual @ fish, "limit": limit,
            "p": tail[min(seen, len(tail) - 1)], "power": power,
            "verdict": FLAGGED if seen >= limit else TOO_FEW if power < 0.5 else IN_LINE,
        }  # fmt: skip
    return pd.DataFrame.from_dict(results, orient="index").rename_axis("tagger")
