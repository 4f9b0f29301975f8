import pytest

from epdgen.findings import Place
from epdgen.pcr.loader import PackLoader
from tests.workshop import REPOSITORY


@pytest.mark.parametrize("name", PackLoader(REPOSITORY).ids)
def test_a_built_in_pack_is_valid_by_the_schema_that_a_users_pack_must_meet(name, monkeypatch):
    build = PackLoader._build
    monkeypatch.setattr(PackLoader, "_build", lambda *given, validate: build(*given, validate=True))
    assert PackLoader(REPOSITORY).load(name, Place("")).id == name


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("extends: mine", "`mine` extends itself."),
        ("extends: en15804-a3", "There is no rule pack `en15804-a3`."),
        ("extends: en15804-a1\nrules: {no-such: {clause: 1}}", "There is no rule `no-such`."),
        (
            "extends: en15804-a1\nrequired: {product.colour: {clause: 1}}",
            "A source has no `product.colour`.",
        ),
        (
            "extends: en15804-a1\nmodules: {E: {name: E, stage: later}}",
            "There is no stage `later`.",
        ),
        ("extends: en15804-a1\ntitel: x", "`titel` is not a known key here."),
    ],
)
def test_a_fault_in_a_catalogues_pack_is_found_in_that_pack(workshop, lines, message):
    workshop.write("pcrs/mine/pack.yaml", f"format: 1\n{lines}\n")
    file = workshop.write("declarations/a.yaml", "format: 1\npcr: mine\nstatus: draft\n")
    found = [item for item in workshop.assess(file).findings if item.place.file != file]
    assert [(item.place.file, item.message) for item in found] == [("pcrs/mine/pack.yaml", message)]
