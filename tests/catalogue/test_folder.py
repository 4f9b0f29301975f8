import pytest

from tests.workshop import REPOSITORY

FILE = "declarations/respirators/half-mask.yaml"
TEXT = (REPOSITORY / FILE).read_text(encoding="utf-8").replace("status: example", "status: draft")


def only_finding(workshop, old, new):
    assert old in TEXT
    (finding,) = workshop.assess(workshop.write(FILE, TEXT.replace(old, new, 1))).findings
    return finding


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("format: 1", "format: 2", "needs a newer epdgen"),
        ("mass: 225 g", "mass: 1,500 kg", "1.5 or 1500"),
        ("mass: 225 g", "mass: -225 g", "negative"),
        ("mass: 225 g", "mass: .nan", "not a number"),
        ("mass: 225 g", "mass: 225 m", "cannot be expressed in kg"),
        ("mass: 225 g", "mas: 225 g", "Did you mean `mass`?"),
        ("published: 2026-03-02", "published: 2025-02-30", "not a day"),
        ("published: 2026-03-02", "published: 03/04/2025", "YYYY-MM-DD"),
        ("plants: [musterstadt]", "plants: musterstadt", "must be a list"),
        (
            "distribution:\n  - {mode: lorry, distance: 800 km}",
            "distribution: 800 km",
            "[{mode: …, distance: …}]",
        ),
        ("owner: example-safety", "owner: example-safty", "Did you mean `example-safety`"),
        ("pcr: iepd-2024-05", "pcr: iepd-2024-5", "Did you mean `iepd-2024-05`?"),
        ("device_type: single-use", "device_type: snorkel", "Use one of: single-use"),
        ("distribution:\n", "distributon:\n", "Did you mean `distribution`?"),
    ],
)
def test_one_mistake_is_one_finding_at_its_line(workshop, old, new, said):
    finding = only_finding(workshop, old, new)
    assert finding.place.line == TEXT[: TEXT.index(old)].count("\n") + 1
    assert said in f"{finding.message} {finding.remedy}"


def test_mistakes_of_every_kind_come_in_one_run(workshop):
    changes = {"product.image": None, "materials.0.mass": "x", "registration.revised": "2020-01-01"}
    found = workshop.findings(workshop.example("half-mask", changes))
    assert sorted(found) == ["dates-in-order", "required", "required", "value"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings_and_line_ends(workshop, encoding):
    text = TEXT.replace("Half mask HM", "Größe HM").replace("\n", "\r\n")
    assessment = workshop.assess(workshop.write(FILE, text.encode(encoding)))
    assert assessment.calculation.declaration.product.name == "Größe HM-200"
    assert [item.rule for item in assessment.findings] == ["encoding"] * (encoding == "cp1252")


def test_two_files_cannot_share_an_address(workshop):
    workshop.write("declarations/respirators/Half-Mask.yml", TEXT)
    assert workshop.findings(workshop.write(FILE, TEXT)) == ["declaration-name"]
