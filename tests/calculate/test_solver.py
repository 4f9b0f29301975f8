"""Against Brightway, which builds and solves the matrices of the same systems."""

import warnings

import pytest

from tests.calculate.systems import BACKGROUND, GASES, WARMING, as_changes, system


def brightway_score(processes, demand):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # it asks for a faster solver
        import bw2calc
    import bw_processing
    import numpy as np

    products = [key for process in processes.values() for key in process["products"]]
    index = {key: at for at, key in enumerate((*products, *BACKGROUND, *GASES))}
    technosphere = [(key, key, 1) for key in BACKGROUND]
    biosphere = [("carbon dioxide", key, WARMING[key]) for key in BACKGROUND]
    for process in processes.values():
        whole = sum(item["size"] for item in process["products"].values())
        for key, item in process["products"].items():
            share = item["size"] / whole
            technosphere.append((key, key, item["amount"]))
            technosphere += [(name, key, -value * share) for name, value, _ in process["inputs"]]
            biosphere += [(gas, key, value * share) for gas, value in process["emissions"]]
    matrices = {
        "technosphere_matrix": technosphere,
        "biosphere_matrix": biosphere,
        "characterization_matrix": [(gas, gas, WARMING[gas]) for gas in GASES],
    }
    package = bw_processing.create_datapackage(sum_intra_duplicates=True)
    for matrix, entries in matrices.items():
        indices = [(index[row], index[column]) for row, column, _ in entries]
        package.add_persistent_vector(
            matrix=matrix,
            indices_array=np.array(indices, dtype=bw_processing.INDICES_DTYPE),
            data_array=np.array([value for *_, value in entries], dtype=np.float64),
        )
    assessment = bw2calc.LCA({index[demand[0]]: demand[1]}, data_objs=[package])
    assessment.lci()
    assessment.lcia()
    return assessment.score


@pytest.mark.parametrize("seed", range(25))
def test_random_systems_agree_with_brightway(workshop, source, seed):
    processes, demand = system(seed)
    file = source(as_changes(processes, demand))
    expected = brightway_score(processes, demand)
    assert workshop.results(file, "GWP")["A3"] == pytest.approx(expected, rel=1e-9)
