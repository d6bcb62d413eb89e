"""The four papers' tables, reconstructions of their data, and the ledger of every number."""

import pandas as pd

from ..errors import require
from . import atlantic, indian_ocean, lenarz, maldives
from .tables import UNEXPLAINED, printed

__all__ = ["PAPERS", "check", "ledger", "printed"]
PAPERS = {
    "lenarz": lenarz,
    "maldives": maldives,
    "indian-ocean": indian_ocean,
    "atlantic": atlantic,
}


def ledger(paper: str | None = None) -> pd.DataFrame:
    """Every number in the papers beside ours: paper, table, item, published, ours, tolerance,
    status and note. `paper` picks one of lenarz, maldives, indian-ocean and atlantic.
    """
    require(paper in (None, *PAPERS), f'The paper is "{paper}". Use {", ".join(PAPERS)}.')
    return pd.concat(
        [PAPERS[name].entries() for name in ([paper] if paper else PAPERS)], ignore_index=True
    )


def check(paper: str) -> pd.DataFrame:
    """A paper's ledger. Fails if a number that should agree with the paper no longer does."""
    rows = ledger(paper)
    moved = rows[rows["note"] == UNEXPLAINED]
    if len(moved):
        raise AssertionError(f"These no longer agree with the paper:\n{moved.to_string()}")
    return rows
