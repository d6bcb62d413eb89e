"""Time tagshed beside optim, TMB, JAGS and PyMC. Writes data/benchmarks/speed.json."""

import argparse
import json
import os
import platform
import re
import shutil
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

import tagshed_lib as ts
from tagshed_lib.papers import atlantic, examples

ROOT = Path(__file__).resolve().parents[1]
TAGSHED = [sys.executable, "-m", "tagshed_lib"]
# A fresh, small parent, so that the peak memory is the command's and not inherited from here.
MEASURE = (
    "import resource, subprocess, sys, time; start = time.perf_counter(); "
    "subprocess.run(sys.argv[1:], check=True, capture_output=True); "
    "print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def median_seconds(work: Callable[[], Any]) -> float:
    return float(np.median(timeit.repeat(work, number=1, repeat=11)))


def process(*command: Any, runs: int = 1) -> tuple[float, float]:
    """Seconds and peak megabytes of a whole process, with nothing compiled beforehand."""
    results = []
    for _ in range(runs):
        with tempfile.TemporaryDirectory() as cache:
            cold = os.environ | {"PYTENSOR_FLAGS": f"base_compiledir={cache}"}
            arguments = [sys.executable, "-c", MEASURE, *map(str, command)]
            results.append(subprocess.check_output(arguments, cwd=ROOT, env=cold).split())
    seconds, kilobytes = np.median(np.array(results, float), axis=0)
    return seconds, kilobytes * 1024 / 1e6


def plain_posterior(fish: pd.DataFrame) -> Any:
    """Mean, SD and limits from a fine even grid, as the standard for accuracy."""
    counts = fish.groupby("years")["both"].agg(["sum", "size"])
    middles = (np.arange(1500) + 0.5) / 1500
    axes = [0.93 + 0.07 * middles, 0.35 * middles]
    late, rows = np.exp(-np.outer(axes[1], counts.index)), []
    for alpha in axes[0]:
        p = alpha * late / (2 - alpha * late)
        rows.append(np.log(p) @ counts["sum"] + np.log(1 - p) @ (counts["size"] - counts["sum"]))
    mass, table = np.exp(rows - np.max(rows)), []
    for values, own in zip(axes, (mass.sum(axis=1), mass.sum(axis=0)), strict=True):
        own = own / own.sum()
        ends = np.interp([0.025, 0.975], own.cumsum() - own / 2, values)
        table.append([own @ values, np.sqrt(own @ (values - own @ values) ** 2), *ends])
    return np.array(table)


def target(
    work: str, limit: float, value: float, unit: str, at_least: bool = False
) -> dict[str, str]:
    met, digits = (
        value >= limit if at_least else value <= limit,
        3 - sum(value >= x for x in (1, 10, 100)),
    )
    return {
        "work": work,
        "target": f"{'at least' if at_least else 'at most'} {limit:,g} {unit}",
        "measured": f"{value:,.{digits}f}",
        "result": "met" if met else "missed",
    }


def against_other_tools(folder: Path) -> dict[str, Any]:
    table = atlantic.recoveries("YFT").table
    fish = pd.DataFrame({"years": np.ceil(table["years"] * 365.25) / 365.25, "both": table["both"]})
    fish.to_csv(folder / "fish.csv", index=False)
    data = ts.Recoveries.from_counts(fish["years"], both=fish["both"], one=1 - fish["both"])
    shutil.copy(ROOT / "benchmarks" / "shedding.cpp", folder)
    script = ROOT / "benchmarks" / "other_tools.R"
    subprocess.run(["Rscript", script], cwd=folder, check=True, capture_output=True)
    lines = map(str.split, (folder / "results.txt").read_text().splitlines())
    other = {name: (float(seconds), np.array(rest, float)) for name, seconds, *rest in lines}

    boot = median_seconds(lambda: ts.fit(data, method="bootstrap").summary)
    fits = {"tagshed": (boot, ts.fit(data).summary["estimate"].to_numpy())}
    fits |= {"R optim": other["optim"], "TMB": other["TMB"]}
    grid = median_seconds(lambda: ts.fit(data, method="bayes").summary)
    start = time.perf_counter()
    sampled = ts.fit(data, method="bayes", engine="pymc").summary.to_numpy()
    posteriors = {
        "PyMC": (time.perf_counter() - start, sampled),
        "JAGS": (other["JAGS"][0], other["JAGS"][1].reshape(2, 4)),
        "tagshed": (grid, ts.fit(data, method="bayes").summary.to_numpy()),
    }
    exact = plain_posterior(fish)
    error = {
        tool: 100 * (abs(found - exact) / exact[:, 1:2])[:, [0, 2, 3]].max()
        for tool, (_, found) in posteriors.items()
    }
    return {
        "fits": [
            {"tool": tool, "alpha": p[0], "lambda": p[1], "seconds": s, "times as long": s / boot}
            for tool, (s, p) in fits.items()
        ],
        "posteriors": [
            {
                "tool": tool,
                "alpha": p[0, 0],
                "lambda": p[1, 0],
                "error (% of an SD)": error[tool],
                "seconds": s,
                "times as long": s / grid,
            }
            for tool, (s, p) in reversed(posteriors.items())
        ],
        "targets": [
            target("posterior, 762 fish", 30, 1000 * grid, "ms"),
            target("posterior, against JAGS", 1000, other["JAGS"][0] / grid, "times as fast", True),
            target(
                "posterior's error, against JAGS's",
                1,
                error["tagshed"] / error["JAGS"],
                "times as large",
            ),
            target("bootstrap, against optim", 20, other["optim"][0] / boot, "times as fast", True),
            target("bootstrap, against TMB", 1, other["TMB"][0] / boot, "times as fast", True),
        ],
    }


def fit_a_file(folder: Path, rows: int) -> tuple[float, float]:
    rng = np.random.default_rng(0)
    released = np.datetime64("2015-01-01") + rng.integers(1000, size=rows)
    days = np.ceil(rng.exponential(300, rows)).astype(int)
    kept = 0.97 * np.exp(-0.1 * days / 365.25)
    pd.DataFrame(
        {
            "fish id": np.arange(1, rows + 1),
            "species": rng.choice(["BET", "SKJ", "YFT"], rows),
            "length": rng.integers(35, 120, rows),
            "release date": pd.Series(released).dt.strftime("%d/%m/%Y"),
            "recovery date": pd.Series(released + days).dt.strftime("%d/%m/%Y"),
            "tags": 1 + (rng.random(rows) < kept / (2 - kept)),
        }
    ).to_csv(folder / "rows.csv", index=False)
    return process(*TAGSHED, "fit", folder / "rows.csv", runs=3)


def whole_commands(folder: Path, logs: Path | None, make: bool) -> list[dict[str, str]]:
    small, medium, large = (fit_a_file(folder, rows) for rows in (5_000, 100_000, 1_000_000))
    if logs is None:
        examples.programme().write(folder)
    files = [(logs or folder) / "recoveries.csv", "--releases", (logs or folder) / "releases.csv"]
    data = ts.read(files[0], files[2])
    rerun = process(*TAGSHED, "rerun", *files, "--by", "species", "-o", folder / "out")[0]
    which = f"{data.label or 'real'} logs of {data.accounts[1].read:,} releases"
    found = [
        target("tagshed --help", 0.3, process(*TAGSHED, "--help", runs=5)[0], "s"),
        target("tagshed fit, 5,000 fish", 1.5, small[0], "s"),
        target("tagshed fit, a million rows with dates", 6, large[0], "s"),
        target("its memory", 700, large[1], "MB"),
        target("its time, against 100,000 rows", 10, large[0] / medium[0], "times as long"),
        target(f"tagshed rerun, every chapter by species, {which}", 90, rerun, "s"),
    ]
    for goal, limit in (("book", 180), ("test", 480)) if make else ():
        found.append(
            target(f"make {goal}, after the install", limit, process("make", goal)[0], "s")
        )
    return found


def machine() -> str:
    info = Path("/proc/cpuinfo")
    name = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    r = subprocess.check_output(["Rscript", "-e", "cat(format(getRversion()))"], text=True)
    return (
        f"{os.cpu_count()} cores of {name[1] if name else platform.machine()}, "
        f"{platform.system()}, Python {platform.python_version()} and R {r}"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--logs", type=Path, help="a folder with recoveries.csv and releases.csv")
    parser.add_argument("--make", action="store_true", help="also time make book and make test")
    args = parser.parse_args()
    if not shutil.which("Rscript"):
        sys.exit("This needs R with TMB and rjags. On Debian: r-cran-tmb r-cran-rjags jags.")
    with tempfile.TemporaryDirectory() as scratch:
        results = {"machine": machine(), **against_other_tools(Path(scratch))}
        results["targets"] += whole_commands(
            Path(scratch), args.logs and args.logs.resolve(), args.make
        )
    text = json.dumps(results, indent=1)
    (ROOT / "data" / "benchmarks" / "speed.json").write_text(text + "\n", encoding="utf-8")
    for name in ("fits", "posteriors", "targets"):
        print(pd.DataFrame(results[name]).to_string(index=False), end="\n\n")
