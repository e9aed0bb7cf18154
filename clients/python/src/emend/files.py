"""Finds a folder's files, and portions them for upload."""

import os
from collections.abc import Iterator
from pathlib import Path

BATCH_FILES = 200
BATCH_BYTES = 16 << 20


def _raise(error: OSError) -> None:
    raise error


def walk(root: Path) -> Iterator[tuple[str, Path]]:
    """Yields each file under its name in the corpus. A folder's hidden files and links are left out."""
    if not root.is_dir():
        yield root.name, root
        return
    for folder, folders, names in os.walk(root, onerror=_raise):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for path in (Path(folder, name) for name in sorted(names) if not name.startswith(".")):
            if path.is_file() and not path.is_symlink():
                yield path.relative_to(root).as_posix(), path


def batches(root: Path) -> Iterator[dict[str, Path]]:
    """Yields small files together. A large one comes alone, as does one whose name a form would alter."""
    batch: dict[str, Path] = {}
    size = 0
    for name, path in walk(root):
        # Bytes of a name that are not UTF-8 stay apart as escapes.
        name = os.fsencode(name).decode(errors="backslashreplace").replace("\\x", "%")
        length = path.stat().st_size
        if length > BATCH_BYTES or '"' in name or not name.isprintable():
            yield {name: path}
            continue
        batch[name] = path
        size += length
        if len(batch) == BATCH_FILES or size > BATCH_BYTES:
            yield batch
            batch, size = {}, 0
    if batch:
        yield batch
