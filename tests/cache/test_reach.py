"""A change reaches the declarations that read the thing, and no others."""

import pytest

from epdgen.cache.watched import WatchedCatalogue
from epdgen.datasets.library import Library
from tests.cache.small_catalogue import NAMES, checked_anew, edit, fill

DATA, ACME = "datasets/own.yaml", "organisations/acme.yaml"
UNUSED = "  cork: {per: 1 kg, results: {GWP: 1}}\n"
CHANGES = {
    "dataset": (DATA, "GWP: 3", "GWP: 3.5", "plank"),
    "dataset of a supplier": (DATA, "GWP: 2", "GWP: 2.5", "beam frame light heavy"),
    "dataset behind unit processes": (DATA, "GWP: 4", "GWP: 4.5", "pane brick"),
    "unit process": (DATA, "glass, amount: 2", "glass, amount: 2.5", "pane"),
    "unused dataset": (
        "datasets/more.yaml",
        "",
        f"format: 1\nmethod: CML\ndatasets:\n{UNUSED}",
        "",
    ),
    "correction": (
        "datasets/fix.yaml",
        "",
        "format: 1\ncorrections: [{dataset: wood, reason: Wrong., year: 2020}]",
        "plank",
    ),
    "name that was looked for in vain": (
        "datasets/more.yaml",
        "",
        "format: 1\nunit_processes: {wood: {output: 1 kg}}",
        " ".join(NAMES),  # it is given twice, which all are told
    ),
    "factor": ("datasets/factors.csv", "25", "28", "flue"),
    "plant": (ACME, "South works", "Southern works", "plank"),
    "unused plant": (ACME, "plants:\n", "plants:\n  east: {name: East, country: PL}\n", ""),
    "organisation": ("organisations/zenith.yaml", "Zenith", "Nadir", "pane"),
    "unused organisation": ("organisations/new.yaml", "", "format: 1\nname: New", ""),
    "pack": ("pcrs/own/pack.yaml", "Own PCR 1", "Own PCR 2", "brick"),
    "unused pack": ("pcrs/new/pack.yaml", "", "format: 1\ntitle: New\ncitation: New", ""),
    "shared file": ("shared/common.yaml", "Common", "Other", "flue"),
    "supplier": ("declarations/beam.yaml", "1 kg", "2 kg", "beam frame"),
    "row": ("declarations/range.csv", "heavy,2", "heavy,3", "heavy"),
    "new row": ("declarations/range.csv", "light,", "tiny,5\nlight,", "tiny"),
    "model": ("declarations/range.yaml", "Stuff", "Matter", "light heavy"),
}


@pytest.mark.parametrize("name", CHANGES)
def test_only_the_users_are_checked_again(workshop, name):
    *change, users = CHANGES[name]
    assert checked_anew(fill(workshop)) == NAMES
    edit(workshop, *change)
    assert checked_anew(workshop) == set(users.split())


def test_a_dataset_that_moves_matters_only_where_a_finding_gives_its_line(workshop):
    def told(*options):
        return workshop.run("check", *options).output

    fill(workshop)
    for name in ("beam", "plank", "pane"):  # so that no indicator is missed
        edit(workshop, f"declarations/{name}.yaml", "en15804-a1", "iso14025")
    before = told()
    edit(workshop, "datasets/own.yaml", "datasets:\n", f"datasets:\n{UNUSED}")
    moved = checked_anew(workshop)
    assert "brick" in moved and "plank" not in moved
    assert told() == told("--no-cache") != before


def test_data_that_has_not_changed_is_not_even_loaded(workshop, monkeypatch):
    checked_anew(fill(workshop))
    edit(workshop, DATA, "GWP: 3", "GWP: 3.5")
    checked_anew(workshop)
    monkeypatch.setattr(Library, "__init__", None)
    assert checked_anew(workshop) == set()


def test_all_that_a_catalogue_holds_for_its_sources_is_watched(workshop):
    """A new attribute here would be read without the cache knowing. Watch it, then list it."""

    def public(holder):
        names = (name for name in dir(holder) if not name.startswith("_"))
        return {name for name in names if not callable(getattr(holder, name))}

    catalogue = WatchedCatalogue(fill(workshop).root)
    library = catalogue.library
    holders = {
        catalogue: (
            "files written_files families",
            "root plain_root pack_loader library organisations",
        ),
        library: ("datasets unit_processes factors factor_files findings unread", "releases"),
        catalogue.pack_loader: ("ids indicators", "root"),
        catalogue.organisations: ("by_id plants findings", ""),
    }
    for holder, (watched, containers) in holders.items():
        assert public(holder) == {*watched.split(), *containers.split()}
        for name in watched.split():
            with catalogue.noting() as inputs:
                value = getattr(holder, name)
                assert name == "factors" or list(value) is not None
            assert inputs, name
