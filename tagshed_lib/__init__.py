"""Tag-shedding rates from double-tagging data: read a file, fit a curve, use the fit."""

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

# Each name loads on first use, so that the command line starts at once.
_PUBLIC = {
    "errors": ["InputError", "NotEstimable", "BeyondDataWarning"],
    "recoveries": ["Recoveries"],
    "reading": ["read"],
    "results": ["Fit"],
    "fitting": ["fit"],
    "regression": ["correct_mortality"],
    "comparison": ["compare", "likelihood_ratio", "average"],
    "priors": ["Prior", "Distribution", "earlier_studies"],
    "goodness": ["goodness_of_fit", "independence"],
    "batches": ["tagger_batches", "rank_batch_models", "without_novices"],
    "frailty": ["tagger_effects"],
    "feedback": ["tagger_feedback"],
    "corrections": ["correct_returns", "return_weights"],
    "simulation": ["simulate"],
    "planning": ["plan"],
    "exports": ["export"],
    "papers": ["ledger"],
}
_HOMES = {name: module for module, names in _PUBLIC.items() for name in names}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
