"""A server, and the corpora on it."""

import os
from typing import Self
from urllib.parse import quote

import httpx

from emend.connection import Connection, Error
from emend.corpus import Corpus


class Client(Connection):
    """Talks to one server. The reviewer is the author of decisions where the server needs no token."""

    def __init__(self, url: str | None = None, *, token: str | None = None, reviewer: str | None = None) -> None:
        headers = {}
        if token := token or os.environ.get("EMEND_TOKEN"):
            headers["Authorization"] = f"Bearer {token}"
        if reviewer := reviewer or os.environ.get("EMEND_REVIEWER"):
            headers["Emend-Reviewer"] = quote(reviewer, safe="")
        url = url or os.environ.get("EMEND_SERVER") or "http://127.0.0.1:8080"
        # A large upload is answered only when all of it has been read.
        super().__init__(httpx.Client(base_url=url, headers=headers, timeout=httpx.Timeout(None, connect=30)))

    def corpus(self, name: str) -> Corpus:
        """Returns the calls that concern one corpus. It sends no request."""
        return Corpus(self, name)

    def create_corpus(self, name: str, language: str = "", *, exist_ok: bool = False) -> Corpus:
        """Makes an empty corpus. Its language is detected unless it is named, as in "de,fr" or "none"."""
        try:
            self.request("POST", "/v1/corpora", json={"name": name, "language": language})
        except Error as error:
            if not exist_ok or error.status != httpx.codes.CONFLICT:
                raise
        return self.corpus(name)

    def close(self) -> None:
        self.http.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
