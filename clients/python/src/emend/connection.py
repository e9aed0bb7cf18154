"""Requests, and their failures."""

import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

import httpx

from emend.types import Fault

Query = Mapping[str, str | int | float | bool | None]
RATE_RETRIES = 10


class Error(Exception):
    """A refusal by the server, a run that was not published, or a server that does not answer."""

    def __init__(self, message: str, status: int | None = None, faults: Sequence[Fault] = ()) -> None:
        causes = [f"{f.get('location', '')} {f['message']}".strip() for f in faults if f["message"] not in message]
        super().__init__("\n  ".join([message, *causes]))
        self.status = status
        self.faults = list(faults)


class Connection:
    """Sends requests to one server, and waits where it limits their rate."""

    def __init__(self, http: httpx.Client) -> None:
        self.http = http

    @contextmanager
    def stream(
        self,
        method: str,
        path: str,
        query: Query | None = None,
        *,
        json: object = None,
        file: Path | None = None,
        form: Mapping[str, Path] | None = None,
    ) -> Iterator[httpx.Response]:
        """Yields a successful answer unread. The body is JSON, one file, or a form of files by name."""
        params = {name: value for name, value in (query or {}).items() if value is not None}
        for attempt in range(RATE_RETRIES + 1):
            try:
                with ExitStack() as opened:
                    content = opened.enter_context(file.open("rb")) if file else None
                    files = [("file", (name, p.read_bytes())) for name, p in form.items()] if form else None
                    response = opened.enter_context(
                        self.http.stream(method, path, params=params, json=json, content=content, files=files)
                    )
                    if response.is_success:
                        yield response
                        return
                    response.read()
            except httpx.TransportError as cause:
                raise Error(f"no whole answer from {self.http.base_url}: {cause}") from cause
            if response.status_code != httpx.codes.TOO_MANY_REQUESTS or attempt == RATE_RETRIES:
                raise _refusal(response)
            wait = response.headers.get("Retry-After", "")
            time.sleep(min(int(wait), 60) if wait.isdigit() else 1)

    def request(
        self,
        method: str,
        path: str,
        query: Query | None = None,
        *,
        json: object = None,
        file: Path | None = None,
        form: Mapping[str, Path] | None = None,
    ) -> httpx.Response:
        """Returns a successful answer whole."""
        with self.stream(method, path, query, json=json, file=file, form=form) as response:
            response.read()
        return response


def _refusal(response: httpx.Response) -> Error:
    if response.headers.get("Content-Type", "").startswith("application/problem+json"):
        problem = response.json()
        return Error(problem.get("detail") or problem["title"], response.status_code, problem.get("errors", ()))
    return Error(f"the server answered {response.status_code} {response.reason_phrase}", response.status_code)
