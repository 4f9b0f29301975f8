"""The brand, the content pages and the catalogue's overrides."""

import pytest

from epdgen.catalogue.settings import load_settings
from epdgen.findings import InputError
from epdgen.render.colours import on_dark, on_light, text_on
from epdgen.render.destination import write_files
from epdgen.render.frame import build_frame
from tests.render.fictional import build, document


def catalogue(root, files):
    write_files(root, {name: text.encode() for name, text in files.items()})
    return root


def test_the_brand_and_overrides_reach_a_declarations_page(tmp_path):
    files = {
        "mkdocs.yml": "extra: {epdgen: {colour: '#A1b', logo: b/l.svg, font: b/f.woff2}}",
        "b/l.svg": "<svg xmlns='http://www.w3.org/2000/svg'/>",
        "b/f.woff2": "wOF2 letters",
        "themes/site/extra.css": ".mine { top: 0 }",
        "themes/site/declaration.html": '{% extends "epdgen/site/declaration.html" %}'
        "{% block warnings %}Ask about {{ document.listing.product }}{% endblock %}",
        "themes/material/partials/copyright.html": "Our footer",
    }
    site = build(catalogue(tmp_path, files), [document("mask")])
    page = (site / "epd/mask/index.html").read_text()
    for part in ("Ask about Mask", "1.00E+00", "Our footer", '"../../assets/epdgen/logo.svg"'):
        assert part in page
    styles = (site / "assets/epdgen/site.css").read_text()
    for part in ("#aa11bb", 'url("font.woff2")', ".mine"):
        assert part in styles
    assert (site / "assets/epdgen/font.woff2").read_text() == "wOF2 letters"


@pytest.mark.parametrize(
    ("template", "text"),
    [
        ("site/declaration.html", "{{ document.__class__.__init__.__globals__ }}"),
        ("site/declaration.html", "{{ document.misspelt }}"),
        ("site/home.html", "{% if %}"),
        ("site/home.html", "{% include '../mkdocs.yml' %}"),
        ("material/partials/copyright.html", "{{ config.theme.get_env() }}"),
        ("material/partials/copyright.html", "{% if %}"),
    ],
)
def test_a_faulty_or_prying_override_is_a_finding_on_its_line(tmp_path, template, text):
    catalogue(tmp_path, {f"themes/{template}": f"\n{text}", "mkdocs.yml": ""})
    with pytest.raises(InputError) as raised:
        build(tmp_path, [document("mask")])
    assert [str(found.place) for found in raised.value.findings] == [f"themes/{template}:2:1"]


def test_hooks_are_not_run_and_a_dead_link_is_a_warning(tmp_path):
    files = {
        "mkdocs.yml": "hooks: [hook.py]",
        "hook.py": "raise SystemExit",
        "content/about.md": "# About\n\n[Gone](gone.md)",
    }
    frame, findings = build_frame(catalogue(tmp_path, files), load_settings(tmp_path))
    assert [(f.place.file, f.severity) for f in findings] == [("content/about.md", "warning")]
    assert "/about.html" in frame.shell.html


@pytest.mark.parametrize("name", ["content/leak.txt", "themes/site/assets/leak.txt"])
def test_a_link_out_of_the_catalogue_is_not_published(tmp_path, name):
    root = catalogue(tmp_path, {"secret": "x"}) / "catalogue"
    (root / name).parent.mkdir(parents=True)
    (root / name).symlink_to(tmp_path / "secret")
    with pytest.raises(InputError, match=name):
        build(root, [])


@pytest.mark.parametrize(
    ("file", "content"),
    [
        ("content/about.md", "Société".encode("cp1252")),
        ("content/about.md", b"---\ntemplate: none.html\n---\n"),
        ("content/index.html", b"Mine"),
        ("mkdocs.yml", b"nav: [[a.md]]"),
    ],
)
def test_what_stops_mkdocs_is_a_finding(tmp_path, file, content):
    write_files(tmp_path, {file: content})
    with pytest.raises(InputError) as raised:
        build(tmp_path, [])
    assert [(f.place.file, f.severity) for f in raised.value.findings] == [(file, "error")]


def test_content_cannot_take_a_declarations_address(tmp_path):
    with pytest.raises(InputError, match=r"epd/mask/index\.html"):
        build(catalogue(tmp_path, {"content/epd/mask/index.md": "# Mine"}), [])


def test_a_colour_is_changed_only_where_it_would_be_illegible():
    assert (on_light("#003366"), on_dark("#ffee00")) == ("#003366", "#ffee00")
    assert (text_on("#003366"), text_on("#ffee00")) == ("#ffffff", "#000000")
    # WCAG's 4.5 against white needs a grey of #767676 or darker; against black, #757575.
    assert on_light("#ffffff") < "#767676" < on_dark("#000000")
