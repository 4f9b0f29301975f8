import pytest

from tests.calculate.small import DATASETS, PACK, SOURCE
from tests.workshop import changed


@pytest.fixture
def source(workshop):
    """Writes the small source with changes, under a pack that asks for little."""
    workshop.write("datasets/small.yaml", DATASETS)
    workshop.write("pcrs/small/pack.yaml", PACK)

    def write(changes=None, name="a"):
        return workshop.write(f"declarations/{name}.yaml", changed(SOURCE, changes or {}))

    return write


@pytest.fixture
def extend(workshop, source):
    """Makes the pack `mine` from the small one, and gives the change that selects it."""

    def write(**keys):
        workshop.write("pcrs/mine/pack.yaml", {"format": 1, "extends": "small", **keys})
        return {"pcr": "mine"}

    return write
