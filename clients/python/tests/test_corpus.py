import os
import re
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import ROOT

import emend
from emend.types import Run

PROSE = "The ship left the harbour with the tide, and nothing which she had was there.\n" * 60
NOISY = "Tlie ship had notliing, and tlie harbour wliich sliip left at tlie end.\n"


def test_the_readme_example(url: str) -> None:
    [example] = re.findall(r"```python\n(.*?)```", (ROOT / "clients/python/README.md").read_text(), re.DOTALL)
    assert len(example.splitlines()) <= 10
    env = {**os.environ, "EMEND_SERVER": url}
    ran = subprocess.run([sys.executable, "-c", example], cwd=ROOT, env=env, capture_output=True, text=True, check=True)
    [accepted] = emend.Client(url).corpus("gazette").mappings()
    assert ran.stdout.endswith(f"100%\nNow {accepted['focus']} is mended.\n")


def test_from_upload_to_rewriting(client: emend.Client, tmp_path: Path) -> None:
    names = ["1865/a.txt", "1865/é b.txt", 'say "when".txt']
    for name in [*names, ".git/config"]:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(f"{name}\n{PROSE}{NOISY}")
    (tmp_path / "cut.xml").write_text("<alto><Layout>")
    corpus = client.create_corpus("périodiques", "none")
    assert corpus.mappings_frame()["variant_count"].dtype == "int64"

    upload = corpus.upload(tmp_path)
    assert (upload["added"], [f["name"] for f in upload["failed"]]) == (3, ["cut.xml"])
    assert [d["name"] for d in client.request("GET", "/v1/corpora/périodiques/documents").json()["items"]] == names
    assert corpus.upload(tmp_path)["unchanged"] == 3

    seen: list[Run] = []
    assert corpus.run(seen.append)["published"]
    assert [run["progress"] for run in seen] == sorted({0, 1, *(run["progress"] for run in seen)})
    assert next(corpus.clusters(status="pending"))["members"][0]["variant"] == "tlie"

    outcome = corpus.decide({"kind": "accept", "variant": "tlie"}, {"kind": "map", "variant": "nan", "focus": "null"})
    assert outcome["action"]["reviewer"] == "Zoë"
    assert corpus.mappings_frame()[["variant", "focus"]].to_numpy().tolist() == [["nan", "null"], ["tlie", "the"]]
    assert len(corpus.mappings_frame("all")) > 2
    rewritten = corpus.rewrite("£5 for tlie café")
    [edit] = rewritten["edits"]
    assert rewritten["text"][edit["start_code_point"] : edit["end_code_point"]] == "tlie"
    assert corpus.rewrite_file(tmp_path / names[0]).endswith(b"the harbour wliich sliip left at the end.\n")

    with pytest.raises(emend.Error, match="Zoë has already decided") as refusal:
        corpus.decide({"kind": "reject", "variant": "tlie"})
    assert (refusal.value.status, refusal.value.faults[0]["conflict"]["id"]) == (409, 1)
    corpus.undo(outcome["action"]["id"])
    assert not list(corpus.mappings())


def test_lists_in_place_of_pages(client: emend.Client, tmp_path: Path) -> None:
    corpus = client.create_corpus("lists", "none")
    (tmp_path / "en.aff").write_text("SFX S Y 1\nSFX S 0 s .\n")
    for kind, name, content in [
        ("typelist", "t.tsv", "the\t9000\nwhich\t800\nship\t500\ntlie\t40\nwliich\t4\nsliip\t2\nships\t1\n"),
        ("pairs", "p.tsv", "the ship\t400\ntlie ship\t3\n"),
        ("background", "good #1.txt", PROSE),
        ("lexicon", "en.dic", "1\nship/S\n"),
    ]:
        (tmp_path / name).write_text(content)
        corpus.put(kind, tmp_path / name)
    corpus.run()
    assert ("wliich", "which") in {(m["variant"], m["focus"]) for m in corpus.mappings("all")}
    assert client.request("GET", "/v1/corpora/lists/explain", {"word": "ships"}).json()["model"]["listed"]
    with pytest.raises(emend.Error, match=r"t\.tsv is not a model"):
        corpus.put("ranker", tmp_path / "t.tsv")


def test_failures_name_their_cause(client: emend.Client, url: str, tmp_path: Path) -> None:
    corpus = client.create_corpus("twice", "none")
    assert client.create_corpus("twice", exist_ok=True).name == "twice"
    with pytest.raises(emend.Error, match="already exists"):
        client.create_corpus("twice")
    with pytest.raises(FileNotFoundError):
        corpus.upload(tmp_path / "absent")
    with pytest.raises(emend.Error, match="query.policy"):
        list(corpus.mappings("any"))
    with pytest.raises(emend.Error, match="token is unknown"):
        emend.Client(url, token="wrong").corpus("twice").run()
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with pytest.raises(emend.Error, match="no whole answer"):
            emend.Client(f"http://127.0.0.1:{deaf.getsockname()[1]}").corpus("twice").run()
