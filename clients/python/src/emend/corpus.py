"""The calls that concern one corpus."""

import json
import time
from collections.abc import Callable, Iterator
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Literal, cast
from urllib.parse import quote

from emend import files
from emend.connection import Connection, Error, Query
from emend.types import Cluster, Mapping, Outcome, Policy, ResourceKind, Rewritten, Ruling, Run, Upload

if TYPE_CHECKING:
    import pandas

_COLUMNS = {
    "variant": "str",
    "focus": "str",
    "variant_count": "int64",
    "focus_count": "int64",
    "distance": "int64",
    "confidence": "float64",
    "status": "str",
    "kind": "object",
    "patterns": "object",
    "evidence": "object",
}
_BAD_FILE = (413, 422)


class Corpus:
    """Made by Client.corpus or Client.create_corpus."""

    def __init__(self, server: Connection, name: str) -> None:
        self.name = name
        self._server = server
        self._path = f"/v1/corpora/{quote(name, safe='')}"

    def upload(
        self, path: str | PathLike[str], *, encoding: str | None = None, text_column: str | None = None
    ) -> Upload:
        """Adds a file, an archive or a folder tree. It is safe to repeat.

        A folder's unreadable files are listed in "failed", and the others are kept.
        """
        total: Upload = {"added": 0, "replaced": 0, "unchanged": 0, "passed_over": 0, "failed": [], "warnings": []}
        for batch in files.batches(Path(path)):
            try:
                part = self._upload(batch, {"encoding": encoding, "text_column": text_column})
            except Error as error:
                if len(batch) > 1 or not Path(path).is_dir() or error.status not in _BAD_FILE:
                    raise
                total["failed"].append({"name": next(iter(batch)), "error": str(error)})
                continue
            for count in ("added", "replaced", "unchanged", "passed_over"):
                total[count] += part[count]
            total["failed"] += part["failed"]
            total["warnings"] += part.get("warnings", [])
        return total

    def _upload(self, batch: dict[str, Path], query: Query) -> Upload:
        route = f"{self._path}/documents"
        if len(batch) > 1:
            return cast(Upload, self._server.request("POST", route, query, form=batch).json())
        [(name, path)] = batch.items()
        return cast(Upload, self._server.request("POST", route, {**query, "name": name}, file=path).json())

    def put(self, kind: ResourceKind, path: str | PathLike[str]) -> None:
        """Gives the corpus one file for its next run. A background may be an archive, and a .dic brings its .aff."""
        file = Path(path)
        if kind not in ("background", "lexicon"):
            self._server.request("PUT", f"{self._path}/{kind}", {"name": file.name}, file=file)
            return
        route = f"{self._path}/{kind}s/{quote(file.name, safe='')}"
        affixes = file.with_suffix(".aff")
        if kind == "lexicon" and file.suffix == ".dic" and affixes.exists():
            self._server.request("PUT", route, form={file.name: file, affixes.name: affixes})
        else:
            self._server.request("PUT", route, file=file)

    def run(self, progress: Callable[[Run], object] | None = None, *, full: bool = False) -> Run:
        """Starts a run and returns it once it is published. Progress sees it whenever it has moved."""
        run: Run = self._server.request("POST", f"{self._path}/runs", json={"full": full}).json()
        shown, pause = None, 0.02
        while True:
            if progress and run["progress"] != shown:
                progress(run)
                shown = run["progress"]
            if run["state"] == "done":
                return run
            if run["state"] not in ("queued", "running"):
                raise Error(f"run {run['id']} {run['state']}: {run.get('error', 'nothing was published')}")
            time.sleep(pause)
            pause = min(2 * pause, 0.5)
            run = self._server.request("GET", f"{self._path}/runs/{run['id']}").json()

    def mappings(
        self, policy: Policy | Literal["all"] = "reviewed", *, release: str | None = None
    ) -> Iterator[Mapping]:
        """Yields the mappings of a policy or a release, in order of variant, as they arrive."""
        query = {"format": "jsonl", "policy": policy, "release": release}
        with self._server.stream("GET", f"{self._path}/mappings", query) as response:
            rest = b""
            # iter_lines would also cut at the line separators that Unicode has and JSON leaves as they are.
            for chunk in response.iter_bytes():
                *lines, rest = (rest + chunk).split(b"\n")
                yield from map(json.loads, lines)

    def mappings_frame(
        self, policy: Policy | Literal["all"] = "reviewed", *, release: str | None = None
    ) -> "pandas.DataFrame":
        """Returns the mappings with the columns of mappings.tsv, and then kind, patterns and evidence."""
        import pandas  # It takes long to import, and nothing else needs it.

        return pandas.DataFrame(list(self.mappings(policy, release=release)), columns=list(_COLUMNS)).astype(_COLUMNS)

    def clusters(
        self,
        *,
        order: Literal["tokens", "worth"] = "tokens",
        status: Literal["all", "pending", "decided"] = "all",
        members: int = 10,
    ) -> Iterator[Cluster]:
        """Yields the clusters, each with at most so many of its members."""
        query: Query = {"order": order, "status": status, "members": members, "limit": 200}
        while True:
            page = self._server.request("GET", f"{self._path}/clusters", query).json()
            yield from page["items"]
            if "next" not in page:
                return
            query = {**query, "cursor": page["next"]}

    def decide(self, *rulings: Ruling, note: str = "", force: bool = False, dry_run: bool = False) -> Outcome:
        """Records decisions as one action, all or none. Without force, a contrary one in force raises status 409."""
        body = {"decisions": rulings, "note": note, "force": force, "dry_run": dry_run}
        return cast(Outcome, self._server.request("POST", f"{self._path}/decisions", json=body).json())

    def undo(self, action: int) -> Outcome:
        """Takes back all decisions of an action."""
        return cast(Outcome, self._server.request("POST", f"{self._path}/actions/{action:d}/undo").json())

    def rewrite(
        self, text: str, policy: Policy = "reviewed", *, min_confidence: float | None = None, release: str | None = None
    ) -> Rewritten:
        """Corrects a text, and lists the edits."""
        query: Query = {"policy": policy, "min_confidence": min_confidence, "release": release}
        return cast(Rewritten, self._server.request("POST", f"{self._path}/rewrite", query, json={"text": text}).json())

    def rewrite_file(
        self,
        path: str | PathLike[str],
        policy: Policy = "reviewed",
        *,
        min_confidence: float | None = None,
        release: str | None = None,
    ) -> bytes:
        """Returns a file corrected, in its own format. The file itself is not changed."""
        query: Query = {"name": Path(path).name, "policy": policy, "min_confidence": min_confidence, "release": release}
        return self._server.request("POST", f"{self._path}/rewrite/file", query, file=Path(path)).content
