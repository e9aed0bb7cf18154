"""A real server, built from this checkout, and a client whose every request is held to its OpenAPI document."""

import os
import re
import socket
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

import httpx
import pytest

import emend

ROOT = Path(__file__).parents[3]


@pytest.fixture(scope="session")
def url(tmp_path_factory: pytest.TempPathFactory) -> Iterator[str]:
    home = tmp_path_factory.mktemp("server")
    subprocess.run(["go", "build", "-o", home / "emend", "./cmd/emend"], cwd=ROOT, check=True)
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"
    own = {name: value for name, value in os.environ.items() if name not in ("DATABASE_URL", "EMEND_ADMIN_TOKEN")}
    with subprocess.Popen([home / "emend", "serve", "--data", home / "data", "--listen", address], env=own) as server:
        try:
            while not answers(f"http://{address}/readyz"):
                assert server.poll() is None, "the server did not start"
                time.sleep(0.1)
            yield f"http://{address}"
        finally:
            server.terminate()


def answers(url: str) -> bool:
    try:
        return httpx.get(url).is_success
    except httpx.TransportError:
        return False


@pytest.fixture(autouse=True)
def no_credentials(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.delenv("EMEND_TOKEN", raising=False)


@pytest.fixture
def client(url: str) -> Iterator[emend.Client]:
    paths = httpx.get(f"{url}/openapi.json").json()["paths"]

    def audit(request: httpx.Request) -> None:
        sent = request.url.raw_path.decode().partition("?")[0]
        [operation] = [
            methods[request.method.lower()]
            for path, methods in paths.items()
            if re.fullmatch(re.sub(r"\{\w+\}", "[^/]+", path), sent) and request.method.lower() in methods
        ]
        assert set(request.url.params) <= {p["name"] for p in operation.get("parameters", []) if p["in"] == "query"}

    with emend.Client(url, reviewer="Zoë") as opened:
        opened.http.event_hooks["request"].append(audit)
        yield opened
