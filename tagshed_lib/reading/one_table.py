"""One table: a row for each recovered or released fish, or pooled counts."""

import numpy as np
import pandas as pd

from ..errors import InputError, require
from ..recoveries import DAYS_PER_YEAR
from ..text import Array, each_distinct, fold, is_missing, listing, to_numbers
from . import dates, values
from .roles import POOLED, UNITS
from .sightings import (
    NEVER_RECOVERED,
    NO_TAG_LEFT,
    SINGLE_RECOVERED,
    Parsed,
    first_recapture,
    outcome_table,
    reject_bad_times,
    tag_pair,
    warn_of_unknown_tags,
)
from .table import Table
from .values import BLANK, BOTH, LEFT, NONE, ONE, RIGHT, UNREADABLE

_PER_YEAR = {"days": DAYS_PER_YEAR, "months": 12, "years": 1}


class _Times:
    """Each row's time at liberty, from a column with a unit or else from two dates."""

    def __init__(self, table: Table, order: str | None) -> None:
        self.table, size = table, len(table.lines)
        self.years, self.released = np.full((2, size), np.nan)
        self.blank = np.ones(size, bool)
        self.unit = next((unit for unit in UNITS if table.has(unit)), None)
        self.dates: list[tuple[dates.DateColumn, Array]] = []
        if self.unit:
            self.years = values.numbers(table, self.unit) / _PER_YEAR[self.unit]
            self.blank = is_missing(table.take(self.unit))
        if dates.has_date(table, "release_") and dates.has_date(table, "recovery_"):
            try:
                self._add_dates(order)
            except InputError:
                if not self.unit:
                    raise
        elif not self.unit:
            raise InputError(_no_time(table))

    def _add_dates(self, order: str | None) -> None:
        columns = [
            dates.read_dates(self.table, event, order) for event in ("release_", "recovery_")
        ]
        start, end = dates.settle(columns[0], columns[1], order)
        dates.same_either_way(end - start, columns)
        self.released, self.dates = start[0], [(columns[0], start[0]), (columns[1], end[0])]
        span = (end[0] - start[0]) / DAYS_PER_YEAR
        slack = 1.01 / _PER_YEAR[self.unit or "days"]
        if (apart := (np.abs(span - self.years) > slack) & self.table.open).any():
            self.table.warnings.append(
                f"{self.table.file}: on {apart.sum():,} rows, the first on line "
                f"{self.table.lines[apart][0]}, the dates do not agree with the {self.unit} at "
                f"liberty. The {self.unit} were used."
            )
        self.years = np.where(self.blank, span, self.years)
        self.blank = self.blank & columns[1].blank

    def reject_unreadable(self) -> None:
        table, unknown = self.table, np.isnan(self.years)
        if self.unit:
            cells = table.take(self.unit)
            table.reject(
                unknown,
                lambda cell: (
                    f'"{cell}" is not a number of {self.unit}. Use a number, such as 45'
                    if cell
                    else f'has no time under "{cells.name}". Fill it in'
                ),
                cells,
            )
        for column, days in self.dates:
            column.reject_unreadable(days, unknown)
        reject_bad_times(table, self.years)


def _no_time(table: Table) -> str:
    if table.has("time"):
        name = table.header("time")
        return (
            f'{table.file}: the column "{name}" does not give its unit. '
            f'Add --column "days={name}", --column "months={name}" or --column "years={name}".'
        )
    if table.has("tag1", "tag2"):
        return (
            f"{table.file} has tag numbers but no time at liberty. If it is a log of recoveries, "
            "give the log of releases with --releases FILE."
        )
    return (
        f"{table.file}: no column gives the time at liberty. Its columns are "
        f"{listing(table.headers, 30)}. Name one with --column days=HEADER (or months, or years), "
        "or two with --column release_date=HEADER --column recovery_date=HEADER."
    )


def read_table(table: Table, order: str | None, first_tag: str, permanent_mark: bool) -> Parsed:
    times = _Times(table, order)
    pooled = table.has("both") and (table.has("one") or table.has("left", "right"))
    if pooled and not (table.has("tags") or table.has("lost")):
        return _pooled(table, times, permanent_mark)
    return _by_fish(table, times, first_tag, permanent_mark)


def _pooled(table: Table, times: _Times, permanent_mark: bool) -> Parsed:
    fish = pd.DataFrame(0, table.cells.index, POOLED)
    for role in filter(table.has, POOLED):
        count, side = values.counts(table, role)
        fish[role] += count * (side == ONE)
        fish["left"] += count * (side == LEFT)
        fish["right"] += count * (side == RIGHT)
    rows = np.flatnonzero(table.open & ~(times.blank & (fish.sum(axis=1) == 0).to_numpy()))
    if len(rows) > 3 and (fish.iloc[rows[:-1]].sum() == fish.iloc[rows[-1]]).all():
        table.reject(
            np.arange(len(fish)) == rows[-1],
            "holds the sums of the rows above it, so it looks like a totals row. Delete it, or "
            "move it up if it is data",
        )
        table.fish[rows[-1]] = 0
    times.reject_unreadable()
    fish = fish[table.open]
    if table.has("one", "left", "right"):
        spare = fish["one"] - fish["left"] - fish["right"]
        if (spare >= 0).all() and (spare < fish["one"]).any():
            fish["one"] = spare
            table.warnings.append(
                f'{table.file}: "{table.header("one")}" is never below left plus right, so it was '
                "read as the total of fish with one tag."
            )
    if not permanent_mark and (bare := fish["none"].sum()):
        fish["none"] = 0
        table.warnings.append(
            f"{table.file}: {bare:,} fish were left out, since each {NO_TAG_LEFT}."
        )
    return Parsed(fish.assign(years=times.years[table.open]), table.covariates()[table.open])


def _from_numbers(table: Table, released: tuple[pd.Series, pd.Series], pair: tuple) -> Array:
    """What each fish carried, by matching its numbers at recovery with those at release."""
    carried = np.zeros(len(table.lines), int)
    for seen, other in (pair, pair[::-1]):
        hits = [((seen == number) & (seen != "")).to_numpy() for number in released]
        carried |= LEFT * hits[0] | RIGHT * hits[1]
        table.reject(
            (seen != "").to_numpy() & (~(hits[0] | hits[1]) | (seen == other).to_numpy()),
            lambda typed, other, left, right: f'"{typed}" at recovery is repeated or is not this '
            f"fish's tag. It is probably {listing({left, right} - {other, ''}) or 'a slip'}",
            seen, other, *released,
        )  # fmt: skip
    return np.where(carried == NONE, BLANK, carried)


def _carried(table: Table, first_tag: str) -> tuple[Array, Array, pd.Series | None]:
    """What each fish carried, whether it left with one tag only, and what identifies it."""
    released = tag_pair(table, "release_", first_tag)
    recovered = tag_pair(table, "recovery_", first_tag)
    status = [role for role in ("tags", "lost") if table.has(role)]
    if bool(released) != bool(recovered) and (plain := tag_pair(table, "", first_tag)):
        released, recovered = released or plain, recovered or plain
    single = np.zeros(len(table.lines), bool)
    identity = table.take("fish") if table.has("fish") and not released else None
    if released:
        single = ((released[0] == "") != (released[1] == "")).to_numpy()
        identity = (released[0] + " " + released[1]).str.strip()
        table.reject(
            ((released[0] == released[1]) & (released[0] != "")).to_numpy(),
            "has the same number for both tags at release. Correct one",
        )
    if table.has("released"):
        applied = values.carried(table, "released")
        single = single | np.isin(applied, (ONE, LEFT, RIGHT))
        table.reject(
            ~single & (applied != BOTH),
            lambda cell: f'"{cell}" is not a number of tags at release. Use 2 or 1',
            table.take("released"),
        )
    if released and recovered:
        carried = _from_numbers(table, released, recovered)
        warn_of_unknown_tags(table, recovered, np.where(single | (carried == BLANK), BOTH, carried))
    elif status:
        carried = values.carried(table, status[0])
        table.reject(
            carried == UNREADABLE,
            lambda cell: (
                f'"{cell}" is not a number of tags. Use '
                + ("2, 1, both, left or right" if status[0] == "tags" else "0, 1, 2, left or right")
            ),
            table.take(status[0]),
        )
        if len(status) == 2:
            other = values.carried(table, "lost")
            size = np.array([0, 1, 1, 2, 1, -1, -1])
            differ = (size[carried] != size[other]) | (carried + other == LEFT + RIGHT) & (
                size[other] == 1
            )
            table.reject(
                differ & (other < BLANK) & (carried < BLANK) & ~single,
                "its tags kept and tags lost do not agree. Correct one",
            )
            carried = np.where(carried >= ONE, np.minimum(carried, other), carried)
    else:
        raise InputError(
            f"{table.file}: no column says which tags each fish had. Its columns are "
            f"{listing(table.headers, 30)}. Name one with --column tags=HEADER or --column "
            "lost=HEADER, or pooled counts with --column both=HEADER --column one=HEADER."
        )
    return carried, single, identity


def _fish_ids(table: Table, identity: pd.Series | None) -> Array:
    if identity is None:
        return np.full(len(table.lines), -1)
    numbers = values.tag_numbers(identity.str.replace(" ", "/"))
    ids = pd.factorize(numbers)[0]
    if (numbers != "").sum() > 5 * (ids.max() + 2):
        return np.full(len(ids), -1)  # So few values are kinds of tag, and not single animals.
    if "species" in table.covariate_roles():
        species = pd.factorize(each_distinct(table.cells[table.header("species")], fold))[0]
        ids = ids * (species.max() + 1) + species
    return np.where(numbers == "", -1, ids)


def _fish_per_row(table: Table) -> Array:
    """The `count` column. One headed just "N" or "Number" may be that, or a serial number."""
    ones = np.ones(len(table.lines), int)
    if table.has("count"):
        return values.counts(table, "count")[0]
    if not table.has("number"):
        return ones
    name = table.header("number")
    found = to_numbers(table.cells[name][table.open])
    found = found[np.isfinite(found)]
    if len(found) < table.open.sum() / 2 or (len(found) > 3 and (np.diff(found) == 1).all()):
        return ones
    require(
        len(np.unique(found)) < 0.8 * len(found) and np.median(found) < 100,
        f'{table.file}: the column "{name}" could count fish or identify them. '
        f'Add --column "count={name}" or --column "fish={name}".',
    )
    table.warnings.append(f'{table.file}: "{name}" was read as the number of fish in each row.')
    count = values.counts(table, "number")[0]
    table.taken["count"] = table.taken.pop("number")
    return count


def _by_fish(table: Table, times: _Times, first_tag: str, permanent_mark: bool) -> Parsed:
    carried, single, identity = _carried(table, first_tag)
    count = _fish_per_row(table)
    fish = _fish_ids(table, identity if (count <= 1).all() else None)
    listed = table.open.copy()
    unseen = times.blank & np.isin(carried, (BLANK, NONE))
    table.skip(unseen, NEVER_RECOVERED)
    times.reject_unreadable()
    table.reject(
        (carried == BLANK) & ~single,
        "has a time at liberty but does not say which tags the fish had. Fill it in",
    )
    if not permanent_mark:
        table.reject(carried == NONE, NO_TAG_LEFT)

    # A fish released again keeps its clock from the first tagging.
    again = listed & (fish >= 0)
    start = pd.Series(np.where(again, times.released, np.nan)).groupby(fish).transform("min")
    years = times.years + np.nan_to_num(times.released - start.to_numpy()) / DAYS_PER_YEAR
    before = table.open.sum()
    carried = first_recapture(table, fish, years, carried)
    if repeats := before - table.open.sum():
        table.warnings.append(
            f"{table.file}: {repeats:,} rows repeat a fish by its number. Each fish counts once, "
            "at its first recapture."
        )
    returned = table.open.copy()
    table.skip(single, SINGLE_RECOVERED)
    used, covariates = table.open, table.covariates()
    parsed = Parsed(outcome_table(years[used], carried[used], count[used]), covariates[used])

    # A few blank rows among recoveries do not make a list of all releases.
    if count[unseen & listed].sum() >= 0.1 * count[listed].sum() > 0:
        by_return = np.argsort(~returned, kind="stable")
        first = np.empty(len(fish), bool)
        first[by_return] = ~pd.Series(np.where(listed, fish, -1)[by_return]).duplicated()
        listed &= first | (fish < 0)
        days = np.where(again, start, times.released)
        end = np.fmax.reduce(np.append(days[listed], (days + years * DAYS_PER_YEAR)[returned]))
        parsed.releases = pd.DataFrame({
            "tags": np.where(single, 1, 2), "count": count,
            "years": np.where(returned, years, np.nan), "followed": (end - days) / DAYS_PER_YEAR,
            "line": table.lines,
        })[listed]  # fmt: skip
        parsed.release_covariates = covariates[listed]
    return parsed
