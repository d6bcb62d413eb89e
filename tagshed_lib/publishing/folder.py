"""Replacing an output folder all at once, without losing anything that a user put there."""

import hashlib
import json
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import InputError, require

MANIFEST = ".tagshed.json"


def checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _files(folder: Path) -> dict[str, Path]:
    found = (path for path in folder.rglob("*") if path.is_symlink() or not path.is_dir())
    return {path.relative_to(folder).as_posix(): path for path in found}


def _users_files(folder: Path) -> dict[str, Path]:
    """What the user added to an earlier output. Refuses a folder that is not ours to replace."""
    require(not folder.exists() or folder.is_dir(), f"{folder} is a file. Name a new folder.")
    if not folder.exists() or not any(folder.iterdir()):
        return {}
    try:
        written = dict(json.loads((folder / MANIFEST).read_text(encoding="utf-8"))["files"])
    except (OSError, ValueError, KeyError, TypeError):
        raise InputError(
            f"{folder} was not written by tagshed, so it is left as it is. Name a new folder."
        ) from None
    files = _files(folder)
    for name in written.keys() & files.keys():
        require(
            checksum(files[name]) == written[name],
            f"{files[name]} has been edited since tagshed wrote it, so the folder is left as it "
            "is. Rename that file, or name a new folder.",
        )
    return {name: path for name, path in files.items() if name not in (MANIFEST, *written)}


@contextmanager
def replacing(output: str | Path) -> Iterator[Path]:
    """An empty folder to fill, which takes the place of `output` only if all goes well."""
    folder = Path(output).expanduser().resolve()
    try:
        _users_files(folder)
        require(
            not Path.cwd().resolve().is_relative_to(folder),
            f"You are working inside {folder}, so it cannot be replaced. Name a new folder.",
        )
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".tagshed-", dir=folder.parent) as scratch:
            new, old = Path(scratch) / "new", Path(scratch) / "old"
            new.mkdir()
            yield new
            written = {name: checksum(path) for name, path in _files(new).items()}
            (new / MANIFEST).write_text(
                json.dumps({"format": 1, "files": written}), encoding="utf-8"
            )
            for name, path in _users_files(folder).items():
                require(name not in written, f"{path} is yours and would be replaced. Rename it.")
                (new / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy2(path, new / name, follow_symlinks=False)
            try:
                if folder.exists():
                    folder.rename(old)
                new.rename(folder)
            finally:
                if old.exists() and not folder.exists():
                    old.rename(folder)
    except OSError as error:
        raise InputError(
            f"{folder} cannot be written ({error.strerror}). Close any of its files that are "
            "open, or name another folder."
        ) from error
