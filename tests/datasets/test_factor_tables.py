import json

import pytest

from tests.calculate import small
from tests.workshop import changed

FACTORS = "method,indicator,unit,flow_name,compartment,flow_unit,factor\n" + "".join(
    f"TRACI 2.1,{{{at}}},kg SO2 eq,{name},Emission to air,kg,{factor}\n"
    for at, (name, factor) in enumerate((("Zedgas", 2), ("Ygas", 10)))
)
TABLES = {
    "processes": "process_uuid,name,reference_amount,reference_unit,year\np1,Glue,1,kg,2020.0\n",
    "flows": "flow_uuid,name,compartment,unit\nf1,Zedgas,air,ｋｇ\nf2,Ygas,air,kg\n",
    "exchanges": "process_uuid,flow_uuid,direction,amount\np1,f1,Output,3\np1,f2,Output,5\n",
}


@pytest.mark.parametrize("typed", ["Acidification", "Acidification.", "Ａｃｉｄｉｆｉｃａｔｉｏｎ"])
def test_no_factor_is_lost_to_the_way_a_word_is_typed(workshop, typed):
    for name, text in (TABLES | {"factors": FACTORS.format(typed, "Acidification")}).items():
        workshop.write(f"datasets/db/{name}.csv", text)
    (found,) = json.loads(workshop.run("datasets", "p1", "--format", "json").stdout)["datasets"]
    assert (found["year"], [row["value"] for row in found["results"]]) == (2020, [3 * 2 + 5 * 10])


def test_a_misspelt_indicator_is_an_error(workshop):
    for name, text in (
        TABLES | {"factors": FACTORS.format("Acidificaton", "Acidification")}
    ).items():
        workshop.write(f"datasets/db/{name}.csv", text)
    run = workshop.run("datasets", "p1")
    assert (run.exit_code, "Did you mean `Acidification`?" in run.stderr) == (1, True)


def test_an_indicator_like_no_known_one_is_named_with_its_row(workshop):
    factors = FACTORS.format("AP", "Versauerung").replace("TRACI 2.1", "CML")
    for name, text in (TABLES | {"factors": factors}).items():
        workshop.write(f"datasets/db/{name}.csv", text)
    workshop.write("datasets/small.yaml", small.DATASETS)
    workshop.write("pcrs/small/pack.yaml", small.PACK)
    emitting = {"processes.0.emissions": [{"substance": "Ygas", "amount": "1 kg"}]}
    workshop.write("declarations/a.yaml", changed(small.SOURCE, emitting))
    workshop.write("declarations/b.yaml", changed(small.SOURCE, {"materials.0.dataset": "p1"}))
    for command in (("datasets", "p1"), ("calc", "a"), ("check", "b")):
        said = workshop.run(*command).output
        assert said.count("factors.csv:3:1  warning  unknown-indicator") == 1
        assert "CML has no indicator `Versauerung`" in said
