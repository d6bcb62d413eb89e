"""From a user's file to Recoveries. Nothing here knows any statistics."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError, require
from ..recoveries import OUTCOMES, Recoveries
from ..text import Array, fold, listing
from . import roles
from .cells import grids
from .dates import ORDERS
from .one_table import read_table
from .sightings import NO_TAG_LEFT, NOT_SELECTED, SINGLE_RECOVERED
from .table import Heading, Table, find_heading, matches
from .two_logs import read_logs

# The fit is refused above this share of doubtful rows, or above half if they are only a few.
MOST_SET_ASIDE = 0.2
A_FEW = 5


def read(
    source: Any,
    releases: Any = None,
    *,
    columns: Mapping[str, str] | None = None,
    release_columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    release_sheet: str | None = None,
    where: Mapping[str, Any] | None = None,
    date_order: str | None = None,
    first_tag: str = "left",
    permanent_mark: bool = False,
    strict: bool = False,
) -> Recoveries:
    """Read recoveries from a path or a DataFrame, with `releases` if there are two logs.

    columns: headers for roles that are not found unaided, such as {"days": "Liberty"}.
    where: the rows to keep, such as {"species": ["YFT", "BET"]}.
    permanent_mark: fish that lost both tags could still be recognised.
    strict: a doubtful row is an error, not a row set aside.
    """
    require(date_order in (None, *ORDERS), f'The date order is "{date_order}". Use dmy or mdy.')
    require(first_tag in ("left", "right"), f'The first tag is "{first_tag}". Use left or right.')
    tables = _tables(source, releases, columns or {}, release_columns or {}, sheet, release_sheet)
    selected = _select(tables, where or {})
    tables[0].skip(~selected[0], NOT_SELECTED)
    if len(tables) == 1:
        parsed = read_table(tables[0], date_order, first_tag, permanent_mark)
    else:
        require(
            not permanent_mark,
            "Two logs link fish by their tags, so they cannot hold fish with none left. "
            "For --permanent-mark, use one table with a row for each fish.",
        )
        parsed = read_logs(tables[0], tables[1], date_order, first_tag, selected[1])

    set_aside = tuple(row for table in tables for row in table.set_aside)
    if strict and set_aside:
        first = set_aside[0]
        raise InputError(
            f"{first.file} line {first.line}: {first.reason}. Under --strict a doubtful row is an "
            f"error, and there are {len(set_aside):,}; tagshed check lists them."
        )
    warnings = [warning for table in tables for warning in table.warnings]
    if any(role.endswith("tag1") for role in tables[-1].taken):
        warnings.append(f"Tag 1 counts as the {first_tag} tag. --first-tag changes that.")
    if len(parsed.table) and parsed.table["years"].median() > 15:
        warnings.append("Most fish were at liberty for over 15 years. Check the unit of time.")
    covariate_roles = {r: h for table in tables for r, h in table.covariate_roles().items()}
    return Recoveries(
        parsed.table[["years", *OUTCOMES]].reset_index(drop=True),
        parsed.covariates.reset_index(drop=True),
        parsed.releases,
        parsed.release_covariates,
        {role: header for role, header in covariate_roles.items() if header in parsed.covariates},
        permanent_mark,
        _label(tables[-1]),
        tuple(table.account() for table in tables),
        set_aside,
        tuple(warnings),
        next(filter(None, (_refusal(table, i == 1) for i, table in enumerate(tables))), ""),
    )


def _headings(source: Any, name: str, given: Mapping[str, str], sheet: str | None) -> list[Heading]:
    """A heading for each sheet that could be meant, or the one best heading of a text."""
    found = grids(source, name)
    require(found, f"{source} has no sheets. Save it again as .xlsx.")
    if sheet is not None:
        names = [grid.sheet for grid in found if grid.sheet]
        file, found = found[0].file, [g for g in found if g.sheet and fold(g.sheet) == fold(sheet)]
        cure = f"Its sheets are {listing(names)}." if names else "It is not a workbook."
        require(found, f'{file} has no sheet "{sheet}". {cure}')
    headings = [find_heading(grid, given) for grid in found]
    best = max(headings, key=lambda heading: heading.score)
    plausible = [h for h in headings if h.grid.sheet and (_is_table(h) or _is_log(h))]
    return plausible or [best]


def _is_table(heading: Heading) -> bool:
    found = heading.roles
    timed = found & {*roles.UNITS, "time"} or {"release_date", "recovery_date"} <= found
    numbered = sum(role.endswith(("tag1", "left_tag")) for role in found) > 1
    return bool(timed and (found & {"tags", "lost", "both"} or numbered))


def _is_log(heading: Heading) -> bool:
    return all(
        any(role.endswith(ends) for role in heading.roles)
        for ends in (("tag1", "left_tag"), ("date", "year"))
    )


def _event(heading: Heading) -> str | None:
    dated = {role.removesuffix("_date") for role in heading.roles} & {"release", "recovery"}
    return roles.event_of(heading.grid.sheet) or (dated.pop() if len(dated) == 1 else None)


def _only(headings: list[Heading], flag: str, event: str | None = None) -> Heading:
    named = [heading for heading in headings if event and _event(heading) == event] or headings
    require(
        len(named) == 1,
        f"{named[0].grid.file} has several sheets that could hold the data: "
        f"{listing(heading.grid.sheet for heading in named)}. Choose with {flag} NAME.",
    )
    return named[0]


def _tables(
    source: Any, releases: Any, columns: Mapping[str, str], release_columns: Mapping[str, str],
    sheet: str | None, release_sheet: str | None,
) -> list[Table]:  # fmt: skip
    """The table of recoveries, then that of releases if there is one."""
    roles.check_roles(columns, "--column")
    roles.check_roles(release_columns, "--release-column")
    headings = _headings(source, "the DataFrame", columns, sheet)
    if releases is None and release_sheet is None:
        whole = [heading for heading in headings if _is_table(heading)]
        if not whole and sheet is not None and _is_log(headings[0]):
            others = _headings(source, "the DataFrame", release_columns, None)
        else:
            others = [] if whole else headings
        if not {"release", "recovery"} <= {_event(h) for h in others}:
            require(not release_columns, "--release-column needs --releases or --release-sheet.")
            flag = "--sheet NAME, and for a log of releases --release-sheet"
            return [Table(_only(whole or headings, flag), columns)]
    same_file = releases is None
    logs = _headings(
        source if same_file else releases, "the releases DataFrame", release_columns, release_sheet
    )
    release = _only(logs, "--release-sheet", "release")
    others = [h for h in headings if not same_file or h.grid.sheet != release.grid.sheet]
    require(others, "The recoveries and the releases are the same sheet. Add --sheet NAME.")
    recovery = _only(others, "--sheet", "recovery")
    # The two logs often share their headers, so a role given for one serves the other too.
    present = set(map(fold, release.headers))
    shared = {r: h for r, h in columns.items() if fold(h) in present}
    own = set(map(fold, recovery.headers))
    columns = {r: h for r, h in columns.items() if fold(h) in own or r not in shared}
    return [
        Table(recovery, columns),
        Table(release, shared | dict(release_columns), "--release-column"),
    ]


def _select(tables: list[Table], where: Mapping[str, Any]) -> list[Array]:
    """The rows of each table that --where keeps. With two logs, the release's value counts."""
    selected = [np.ones(len(table.lines), bool) for table in tables]
    for name, wanted in where.items():
        having = [(i, c) for i, t in enumerate(tables) if (c := t.column(name)) is not None]
        headers = dict.fromkeys(header for table in tables for header in table.headers)
        require(having, f'--where: there is no column "{name}". Use {listing(headers, 30)}.')
        many = isinstance(wanted, Sequence | set) and not isinstance(wanted, str)
        selected[having[-1][0]] &= matches(having[-1][1], name, list(wanted) if many else [wanted])
    return selected


def _label(table: Table) -> str:
    """Simulated files say so in a column, and the label follows them into every result."""
    origin = table.column("origin")
    words = set(origin.unique()) if origin is not None else set()
    return words.pop() if words in ({"simulated"}, {"reconstructed"}, {"invented"}) else ""


def _refusal(table: Table, is_release_log: bool) -> str:
    account = table.account()
    doubtful = [row for row in table.set_aside if row.reason != NO_TAG_LEFT]
    # Fish that never came back must not dilute the share among those that did.
    sound = account.used + account.out_of_scope.get(SINGLE_RECOVERED, 0)
    total = account.read if is_release_log else sound + account.set_aside
    limit, bad, unit = MOST_SET_ASIDE if len(doubtful) > A_FEW else 0.5, len(doubtful), "rows"
    if bad <= limit * total:
        # One row of pooled counts can hold most of the fish.
        bad, unit = table.fish[np.isin(table.lines, [row.line for row in doubtful])].sum(), "fish"
        total = bad + table.fish[table.open].sum()
    if bad <= limit * total:
        return ""
    return (
        f"{table.file}: {bad:,} of {total:,} {unit} cannot be used, too many to fit the "
        f"rest. The first is line {doubtful[0].line}: {doubtful[0].reason}. "
        "tagshed check lists them all."
    )


def read_studies(source: Any) -> pd.DataFrame:
    """A table of earlier studies for a prior, with the columns alpha and lambda."""
    given = {"both": "alpha", "one": "lambda"}  # Any two roles serve to find the header row.
    heading = _headings(source, "the studies", given, None)[0]
    require(set(given) <= heading.roles, f"{heading.grid.file} needs the columns alpha and lambda.")
    table = Table(heading, given)
    for row in table.set_aside:
        raise InputError(f"{row.file} line {row.line}: {row.reason}.")
    return table.cells[table.open]
