import re

from tests.workshop import REPOSITORY, words

NORGE = {
    "pcr": "norge-outline",
    "details.organisation_number": "000 000 000",
    "details.management_system": "ISO 14001",
    "details.indoor_air": "It emits little.",
}


def with_pack(workshop, old="", new=""):
    page = (REPOSITORY / "docs/programmes.md").read_text(encoding="utf-8")
    file, text = re.search(r'```yaml title="(.+?)"\n(.*?)```', page, re.S).groups()
    workshop.write(file, text.replace(old, new))
    return workshop.example("plasterboard", NORGE)


def test_the_manuals_pack_reorders_and_rewords_but_loses_nothing(workshop):
    plain = workshop.document(workshop.example("plasterboard", NORGE | {"pcr": "en15804-a2"}))
    file = with_pack(workshop)
    assert workshop.findings(file) == []
    document = workshop.document(file)
    assert [section.title for section in document.sections] == [
        "General information",
        "Product",
        "LCA: Calculation rules",
        "LCA: Scenarios and additional technical information",
        "LCA: Results",
        "Interpretation",
        "Greenhouse gas emissions from the use of electricity in manufacturing",
        "Dangerous substances",
        "Additional environmental information",
        "Bibliography",
        "Contacts",
    ]
    text = words(document)
    for printed in ("Valid to: ", "Year of study: 2025", "Indoor environment", "X | MND"):
        assert printed in text
    assert len(text.splitlines()) == len(words(plain).splitlines())
    assert workshop.findings(workshop.change(file, {"details.organisation_number": None})) == [
        "required"
    ]


def test_a_label_cannot_reach_for_another_field(workshop):
    file = with_pack(workshop, "Year of study", '"{materials.supplier}"')
    assert workshop.findings(file) == ["pack"]
