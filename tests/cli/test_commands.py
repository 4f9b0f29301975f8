import io
import json
import re
import subprocess
import sys

import pytest
from jsonschema import Draft202012Validator
from openpyxl import load_workbook

from epdgen.pcr.loader import PackLoader
from tests.workshop import REPOSITORY, plain_yaml

EXAMPLES = [
    path
    for path in sorted((REPOSITORY / "declarations").rglob("*.yaml"))
    if not path.suffixes[1:] and "precast" not in path.parts  # which `init --family` adds
]


def test_a_new_catalogue_checks_without_errors(workshop):
    assert workshop.run("init", "fresh").exit_code == 0
    assert workshop.run("init", "fresh").exit_code == 2
    workshop.root /= "fresh"
    run = workshop.run("check")
    assert (run.exit_code, f"Checked {len(EXAMPLES)} declarations: 0 errors" in run.stdout) == (
        0,
        True,
    )


def test_nothing_to_work_on_is_exit_2(workshop):
    assert workshop.run("check").exit_code == 2
    workshop.example("half-mask")
    run = workshop.run("check", "half-mast")
    assert (run.exit_code, "Did you mean `half-mask`?" in run.stderr) == (2, True)


def test_one_broken_file_does_not_hide_the_others(workshop):
    workshop.write("declarations/broken.yaml", "format: 1\npcr: [\n")
    workshop.example("half-mask", {"product.image": None})
    workshop.example("full-mask")
    run = workshop.run("check", "--format", "json")
    findings = json.loads(run.stdout)["findings"]
    assert run.exit_code == 1
    assert [(item["file"], item["rule"], item["clause"]) for item in findings] == [
        ("declarations/broken.yaml", "yaml", ""),
        ("declarations/respirators/half-mask.yaml", "required", "PCR 2024:05 §5.4.1"),
    ]


def test_a_finding_as_the_user_sees_it(workshop):
    file = "declarations/respirators/half-mask.yaml"
    text = (REPOSITORY / file).read_text(encoding="utf-8").replace("mass: 80 g", "mass: 50 g")
    line = text.splitlines().index("  mass: 500 g") + 1
    workshop.write(file, text)
    assert workshop.run("check").stdout == (
        f"{file}:{line}:9  error  content-covers-mass  (PCR 2024:05 §5.4.4)\n"
        "  The listed materials weigh 470 g, 94% of the 500 g of the product; "
        "at least 99% must be listed.\n"
        f"  {line} |   mass: 500 g\n"
        "  Add the missing materials, or correct the mass of the product.\n\n"
        "Checked 1 declaration: 1 error, 0 warnings.\n"
    )


def test_strict_fails_on_a_warning(workshop):
    workshop.example("half-mask", {"registration.published": "2020-01-01"})
    assert [workshop.run("check", *flag).exit_code for flag in ((), ("--strict",))] == [0, 1]


@pytest.mark.parametrize(
    "path",
    [
        "owner",
        "plants",
        "product",
        "product.name",
        "product.mass",
        "details",
        "details.device_type",
        "details.capital_goods",
        "registration",
        "registration.number",
        "study",
        "study.geography",
        "materials",
        "materials.0.mass",
        "materials.0.dataset",
        "distribution",
        "end_of_life",
        "references",
    ],
)
def test_taking_a_mandatory_part_out_of_an_example_is_one_error(workshop, path):
    workshop.example("full-mask")
    workshop.run("calc", "full-mask", "--write")
    workshop.example("full-mask", {"status": "example", path: None})
    run = workshop.run("check", "--format", "json")
    assert (run.exit_code, len(json.loads(run.stdout)["findings"])) == (1, 1)


def test_calc_formats_agree(workshop):
    workshop.example("half-mask")
    rows = json.loads(workshop.run("calc", "half-mask", "--format", "json").stdout)["results"]
    first = [row["value"] for row in rows if row["indicator"] == "GWP-total"]
    table = workshop.run("calc", "half-mask", "--format", "csv").stdout.splitlines()
    book = workshop.run("calc", "half-mask", "--format", "xlsx").stdout_bytes
    assert [float(cell) for cell in table[1].split(",")[3:]] == first
    assert [cell.value for cell in load_workbook(io.BytesIO(book)).active[2]][3:] == pytest.approx(
        first
    )


@pytest.mark.parametrize("pcr", PackLoader(REPOSITORY).ids)
def test_a_new_draft_reads_and_lacks_only_what_its_author_must_give(workshop, pcr):
    assert workshop.run("new", "mine", "--pcr", pcr).exit_code == 0
    assert workshop.run("new", "mine", "--pcr", pcr).exit_code == 2
    found = set(workshop.findings("declarations/mine.yaml"))
    assert "required" in found
    assert found <= {"required", "required?", "declared-unit", "pcr-in-force?"}


def test_the_schema_accepts_the_examples_and_knows_a_packs_details(workshop):
    schema = json.loads(workshop.run("schema").stdout)
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)
    assert [list(validator.iter_errors(plain_yaml(path))) for path in EXAMPLES] == [[]] * len(
        EXAMPLES
    )
    source = {"format": 1, "pcr": "iepd-2024-05", "status": "draft", "details": {"colour": "red"}}
    assert not validator.is_valid(source)


def test_check_and_calc_import_neither_mkdocs_nor_weasyprint():
    for arguments in (["check"], ["calc", "half-mask"]):
        command = [sys.executable, "-X", "importtime", "-m", "epdgen", *arguments]
        run = subprocess.run(command, cwd=REPOSITORY, capture_output=True, text=True, check=True)
        assert "ruamel" in run.stderr
        assert not re.search("mkdocs|weasyprint", run.stderr)


def test_a_draft_offers_what_its_pcr_can_book_and_explains_unit_processes(workshop):
    for pcr in ("astm-sfrm", "en15804-a2"):
        workshop.run("new", pcr, "--pcr", pcr, "--full")
    gate, grave = (
        (workshop.root / f"declarations/{pcr}.yaml").read_text()
        for pcr in ("astm-sfrm", "en15804-a2")
    )
    for key in ("distribution:", "installation_loss:", "recovery:"):
        assert (key in gate, key in grave) == (False, True)
    assert "#     allocation:\n" in gate
    assert "POCP: {unit: kg C2H4 eq, A1: }  # may be required" in gate


def test_calc_does_not_pass_over_numbers_that_contradict_each_other(workshop):
    file = workshop.example("half-mask", {"declared_unit": "2 piece", "product.image": None})
    result = workshop.run("calc", file, "--write")
    assert (result.exit_code, "declared-unit" in result.stderr) == (1, True)
    assert "product.image" not in result.stderr
    assert not list(workshop.root.rglob("*.results.yaml"))
