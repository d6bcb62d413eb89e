"""Do the other methods keep their promises? Writes data/benchmarks/calibration.csv."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import joblib
import numpy as np
import pandas as pd

import tagshed_lib as ts

OUTPUT = Path(__file__).resolve().parents[1] / "data" / "benchmarks" / "calibration.csv"
TAGGERS = 20
Row = tuple[str, str, int, float, float]


def returns(rng: Any, fish: pd.DataFrame, alpha: Any, rate: Any) -> Any:
    """Catch every fish after a whole number of months, and keep those with a tag left."""
    years = np.ceil(rng.exponential(12, len(fish))) / 12
    tags = rng.binomial(2, alpha * np.exp(-rate * years))
    data = ts.Recoveries.from_counts(years, both=1 * (tags == 2), one=1 * (tags == 1))
    return replace(data, covariates=fish.astype(str)).subset(tags > 0)


def repeat(runs: int, once: Callable[[Any], Any]) -> Any:
    return np.mean([once(np.random.default_rng([2026, run])) for run in range(runs)], axis=0)


def holds(summary: pd.DataFrame, name: str, truth: float) -> bool:
    return summary.at[name, "lower"] <= truth <= summary.at[name, "upper"]


def feedback(each: int, worst: float, runs: int) -> list[Row]:
    fish = pd.DataFrame({"tagger": np.repeat(np.arange(TAGGERS), each)})
    factor = np.where(fish["tagger"] == 0, worst, 1)

    def once(rng: Any) -> bool:
        table = ts.tagger_feedback(ts.fit(returns(rng, fish, 0.97**factor, 0.1 * factor)))
        flagged = table["verdict"] == "more than expected"
        return flagged.any() if worst == 1 else flagged["0"]

    what = "Equal taggers: anyone flagged" if worst == 1 else "Three times the loss: found"
    aim = 0.05 if worst == 1 else np.nan
    return [
        ("feedback", f"{what}, with {each} fish caught for each", runs, aim, repeat(runs, once))
    ]


def fit_test(size: int, runs: int) -> list[Row]:
    def once(rng: Any) -> bool:
        data = returns(rng, pd.DataFrame(index=range(size)), 0.95, 0.15)
        return ts.goodness_of_fit(ts.fit(data), 199, int(rng.integers(2**31))).p <= 0.05

    return [("test of fit", f"True model rejected, {size:,} fish", runs, 0.05, repeat(runs, once))]


def covariates(runs: int) -> list[Row]:
    truth = {"alpha:sex[M]": 0.5, "lambda:sex[M]": 2.0, "lambda:length": 1.03}

    def once(rng: Any) -> list[bool]:
        male, length = rng.random(1500) < 0.5, rng.choice([40, 50, 60, 70], 1500)
        fish = pd.DataFrame({"sex": np.where(male, "M", "F"), "length": length})
        odds = 15 * 0.5**male
        data = returns(rng, fish, odds / (1 + odds), 0.1 * 2.0**male * 1.03 ** (length - 55))
        summary = ts.fit(data, formulas={"alpha": "~ sex", "lambda": "~ sex + length"}).summary
        return [holds(summary, *item) for item in truth.items()]

    names = ["an odds ratio", "a rate ratio", "the ratio per cm"]
    return [
        ("covariates", f"Interval holds {name}, 1,500 fish", runs, 0.95, share)
        for name, share in zip(names, repeat(runs, once), strict=True)
    ]


def spread(runs: int) -> list[Row]:
    fish = pd.DataFrame({"tagger": np.repeat(np.arange(TAGGERS), 100)})

    def once(rng: Any) -> list[bool]:
        factor = np.exp(rng.normal(0, 0.5, TAGGERS))[fish["tagger"]]
        effects = ts.tagger_effects(returns(rng, fish, 0.97**factor, 0.1 * factor))
        diverged = bool(effects.trace.sample_stats["diverging"].any())
        return [holds(effects.summary, "spread", 0.5), diverged]

    covered, diverged = repeat(runs, once)
    return [
        ("tagger effects", "Interval holds a spread of 0.5, 20 taggers", runs, 0.95, covered),
        ("tagger effects", "Runs with any divergence", runs, 0.0, diverged),
    ]


def planning(runs: int) -> list[Row]:
    """The plan, checked through the public simulator and reader and not by its own shortcut."""
    guesses = (0.97, 0.1, 0.15, 1.0, 3.0)
    releases = ts.plan(*guesses, precision=0.04, simulations=0).releases
    fits = (ts.fit(ts.simulate(releases, *guesses, seed=run).read()) for run in range(runs))
    table = pd.DataFrame([fit.summary.loc["lambda"] for fit in fits])
    return [
        ("planning", "Margin on lambda, as 1.96 SD", runs, 0.04, 1.96 * table["estimate"].std()),
        (
            "planning",
            "Mean half-width of the interval",
            runs,
            0.04,
            (table["upper"] - table["lower"]).mean() / 2,
        ),
    ]


if __name__ == "__main__":
    later = joblib.delayed
    jobs = [later(spread)(40), later(covariates)(400), later(planning)(1000)]
    jobs += [later(fit_test)(size, 1000) for size in (150, 1500)]
    jobs += [later(feedback)(each, 1, 1000) for each in (25, 100)]
    jobs += [later(feedback)(each, 3, 400) for each in (10, 25, 50, 100)]
    rows = [row for part in joblib.Parallel(-1, verbose=10)(jobs) for row in part]
    table = pd.DataFrame(rows, columns=["method", "measure", "runs", "aim", "result"])
    table.round(4).to_csv(OUTPUT, index=False)
    print(table.to_string())
