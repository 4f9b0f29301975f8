import json

from epdgen.check.platforms import as_log
from epdgen.findings import Finding, Place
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
    assert place["region"] == {"startLine": 4, "startColumn": 34, "endLine": 4, "endColumn": 35}
    assert waived["suppressions"] == [{"kind": "inSource", "justification": "None yet."}]
    assert all(rule["help"]["text"] for rule in run["tool"]["driver"]["rules"])
    log = json.loads(workshop.run("check", "--format", "sarif", "--omit-waived").stdout)
    assert [result["ruleId"] for result in log["runs"][0]["results"]] == ["unknown-key"]


def test_fingerprints_differ_between_findings_and_outlive_an_added_line(workshop):
    def fingerprints(text):
        workshop.write("declarations/c.yaml", text)
        (run,) = json.loads(workshop.run("check", "--format", "sarif").stdout)["runs"]
        return {item["partialFingerprints"]["primaryLocationLineHash"] for item in run["results"]}

    before = fingerprints(f"{BROKEN}zzz: 1\n")
    assert len(before) == 2
    assert fingerprints(f"# A comment\n{BROKEN}zzz: 1\n") == before


def test_the_log_has_the_text_report_and_no_command(workshop):
    workshop.write("declarations/c.yaml", f'{BROKEN}"##[error]x": 1\n')
    log = workshop.run("check", "--format", "github").stderr
    assert "declarations/c.yaml:4:34  error  unknown-key" in log and "## [error]x" in log
    assert "##[" not in log
    finding = Finding(Place("c.yaml", 1, 1), "a-rule", "::add-mask::x")
    assert "  : :add-mask::x" in as_log([finding], workshop.root)
