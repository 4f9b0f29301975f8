import pytest

from epdgen.catalogue.settings import Settings, load_settings
from epdgen.files import bundled
from epdgen.findings import InputError


def load(root, text, warnings=None):
    (root / "mkdocs.yml").write_text(text)
    return load_settings(root, warnings)


def test_settings_are_read_as_typed(tmp_path):
    text = """
site_name: 1.10
site_url: https://example.com/epds
theme: {name: material, language: fr}
nav: [about.md, {More: [a.md]}]
extra:
  epdgen: {colour: 00E100, paper: letter}
"""
    assert load(tmp_path, text) == Settings(
        site_name="1.10",
        site_url="https://example.com/epds/",
        colour="#00e100",
        paper="Letter",
        language="fr",
        navigation=("about.md", {"More": ["a.md"]}),
    )


def test_what_is_not_used_is_named_and_never_run(tmp_path):
    warnings = []
    load_settings(bundled("mkdocs.yml").parent, warnings)
    text = "hooks: !!python/object/apply:sys.exit [1]\ntheme:\n  custom_dir: x\n"
    assert load(tmp_path, text, warnings) == Settings()
    assert sorted((found.place.line, found.message) for found in warnings) == [
        (1, "epdgen does not use `hooks`."),
        (3, "epdgen does not use `theme.custom_dir`."),
    ]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("colour: #ff0000", "in quotes"),
        ("colour: red; x", "not a colour"),
        ("color: '#ff0000'", "`colour`"),
        ("paper: A3", "A4, Letter"),
        ("font: Roboto", "not a font file"),
        ("font: ../a.ttf", "outside the catalogue"),
        ("logo: https://example.com/logo.png", "no network"),
    ],
)
def test_a_mistake_is_one_finding_on_its_line(tmp_path, line, words):
    with pytest.raises(InputError) as raised:
        load(tmp_path, f"extra:\n  epdgen:\n    {line}\n")
    (finding,) = raised.value.findings
    assert finding.place.line == 3
    assert words in finding.message + finding.remedy
