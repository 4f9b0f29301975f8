import json

from tests.workshop import Workshop

BROKEN = 'format: 1\npcr: iepd-2024-05\nstatus: withdrawn\n"100%\\n::stop-commands::[x]{0}": 1\n'


def test_annotations_are_escaped_and_named_from_the_repositorys_root(tmp_path):
    (tmp_path / ".git").mkdir()
    workshop = Workshop(tmp_path / "epd")
    workshop.write("declarations/a,b/c.yaml", BROKEN)
    result = workshop.run("check", "--format", "github")
    (line,) = result.stdout.splitlines()
    assert line.startswith(
        "::error file=epd/declarations/a%2Cb/c.yaml,line=4,col=34,title=unknown-key"
        "::`100%25%0A::stop-commands::[x]{0}` is not a known key here."
    )
    assert result.exit_code == 1


def test_sarif_has_rules_places_and_waivers(workshop):
    workshop.write("declarations/a b/c.yaml", BROKEN)
    waiver = {"rule": "required", "field": "product.image", "reason": "None yet."}
    workshop.example("half-mask", {"product.image": None, "waivers": [waiver]})
    log = json.loads(workshop.run("check", "--format", "sarif").stdout)
    (run,) = log["runs"]
    found, waived = run["results"]
    assert log["version"] == "2.1.0"
    assert run["tool"]["driver"]["rules"][found["ruleIndex"]]["id"] == found["ruleId"]
    assert r"\[x\]{{0}}" in found["message"]["text"]
    place = found["locations"][0]["physicalLocation"]
    assert place["artifactLocation"]["uri"] == "declarations/a%20b/c.yaml"
    assert place["region"] == {"startLine": 4, "startColumn": 34}
    assert waived["suppressions"] == [{"kind": "inSource", "justification": "None yet."}]
