"""No damaged file gives a traceback. A longer run: `pytest tests/fuzz --fuzz 500 --fuzz-seed 2`."""

import json
import random

import pytest

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.catalogue.schema import schema_of
from tests.calculate import small
from tests.calculate.test_suppliers import EPD
from tests.datasets import test_factor_tables
from tests.exchange.samples import OPENEPD, PROCESS, ilcd_zip, openlca, workbook
from tests.fuzz.mutations import damaged, reshaped, stretched, word
from tests.tables.test_bills import PLAIN
from tests.tables.test_result_tables import TABLES
from tests.workshop import REPOSITORY, changed, plain_yaml

SOURCE = "declarations/x.yaml"
EXAMPLES = sorted(
    path for path in REPOSITORY.glob("declarations/*/*.yaml") if not path.suffixes[1:]
)
RICH = changed(
    small.SOURCE,
    {
        "product": {"name": "Block", "mass": "4 kg"},
        "materials.0.loss": "5%",
        "materials.0.recycled": {"post_consumer": "25%"},
        "materials.0.recovery": [{"substitutes": "resin", "yields": "0.9 kg"}],
        "processes.0.inputs.+": {"dataset": "press/block", "amount": "1 piece"},
        "processes.0.emissions": [{"substance": "methane", "amount": "20 mg"}],
        "processes.0.excluded": [{"name": "Wax", "mass": "1 g", "impact": "1%", "reason": "None."}],
        "unit_processes.press": {
            "allocation": "mass",
            "products": {
                "block": {"amount": "40 piece", "mass": "160 kg"},
                "tile": {"amount": "10 m2", "mass": "20 kg"},
            },
            "inputs": [{"dataset": "grid", "amount": "31 kWh"}],
        },
        "unit_processes.grid": {
            "output": "1 kWh",
            "mix": {"heat": "100%"},
            "inputs": [{"dataset": "grid", "amount": "0.03 kWh"}],
        },
        "results.GWP": {"unit": "kg CO2 eq", "B1": "1.5"},
        "average.method": "weighted",
        "average.members": [
            {"product": "S", "production": "3 t"},
            {"product": "L", "production": "1 t", "background": {"resin": "newer"}},
        ],
    },
)


@pytest.fixture
def rounds(request, workshop):
    """A source of chance for each round. Its seed is printed, so that a failure can be repeated."""
    workshop.write("datasets/small.yaml", small.DATASETS)
    workshop.write("pcrs/small/pack.yaml", small.PACK)
    option = request.config.getoption

    def each():
        for number in range(option("--fuzz")):
            print(seed := f"{request.node.name} {option('--fuzz-seed')} {number}")  # noqa: T201
            yield random.Random(seed)

    return each()


def without_examples(workshop):
    (workshop.root / "datasets/illustrative.yaml").unlink()


def run(workshop, *arguments):
    result = workshop.run(*arguments)
    assert result.exit_code in (0, 1, 2), result.stderr
    assert isinstance(result.exception, SystemExit | None), result.exception
    assert result.exit_code == 0 or result.output.strip()
    return result


def check_and_calculate(workshop, file=SOURCE):
    checked = run(workshop, "check", file)
    if printed := run(workshop, "calc", file, "--format", "json").stdout:
        json.loads(printed, parse_constant=lambda text: pytest.fail(f"A result is {text}."))
    return checked


def as_bytes(content):
    return content.encode() if isinstance(content, str) else content


def test_the_text_of_a_source(workshop, rounds):
    for chance in rounds:
        path = chance.choice(EXAMPLES)
        file = workshop.write(path.relative_to(REPOSITORY), damaged(chance, path.read_bytes()))
        check_and_calculate(workshop, file)
        (workshop.root / file).unlink()


def test_the_values_of_an_example(workshop, rounds):
    catalogue = CatalogueFolder(workshop.root)
    for chance in rounds:
        path = chance.choice(EXAMPLES)
        file = workshop.example(path.stem, {"status": chance.choice(("draft", "example"))})
        source = plain_yaml(workshop.root / file)
        schema = catalogue.reader(catalogue.pack_loader.load(source["pcr"], None)).shape.schema()
        workshop.write(file, reshaped(chance, source, schema))
        check_and_calculate(workshop, file)
        (workshop.root / file).unlink()


def test_the_values_of_an_inventory(workshop, rounds):
    without_examples(workshop)
    catalogue = CatalogueFolder(workshop.root)
    source = catalogue.load(workshop.write(SOURCE, RICH))
    assert source.findings == ()
    schema = catalogue.reader(source.pack).shape.schema()
    for chance in rounds:
        workshop.write(SOURCE, reshaped(chance, RICH, schema))
        check_and_calculate(workshop)


def test_extreme_amounts(workshop, rounds):
    for chance in rounds:
        workshop.write("datasets/small.yaml", stretched(chance, small.DATASETS))
        source = chance.choice((RICH, plain_yaml(chance.choice(EXAMPLES)) | {"status": "draft"}))
        workshop.write(
            "declarations/x/x.yaml", stretched(chance, json.dumps(source | {"format": 1}))
        )
        check_and_calculate(workshop, "x")


def test_quantities(workshop, rounds):
    without_examples(workshop)
    for chance in rounds:
        text = damaged(chance, word(chance, "1 kg").encode(errors="replace"))
        path = chance.choice(("materials.0.mass", "declared_unit", "processes.0.inputs.0.amount"))
        workshop.write(SOURCE, changed(small.SOURCE, {path: text.decode(errors="replace")}))
        check_and_calculate(workshop)


def test_datasets(workshop, rounds):
    without_examples(workshop)
    schema = schema_of("datasets", CatalogueFolder(workshop.root))
    factors = test_factor_tables.FACTORS.format("AP", "AP").replace("TRACI 2.1", "CML")
    files = {f"datasets/db/{name}.csv": text for name, text in test_factor_tables.TABLES.items()}
    files |= {
        "datasets/db/factors.csv": factors,
        "datasets/table.csv": "id,per,method,GWP,PERE [kWh],PERM\nlime,1 kg,CML,4.1,0.9,0\n",
        "datasets/small.yaml": small.DATASETS,
        "datasets/board.yaml": EPD,
    }
    used = [{"name": name, "mass": "1 kg", "dataset": name} for name in ("p1", "lime", "board")]
    workshop.write(SOURCE, small.SOURCE | {"materials": small.SOURCE["materials"] + used})
    for chance in rounds:
        for file, text in files.items():
            workshop.write(file, text)
        file = chance.choice(sorted(files))
        if file.endswith(".yaml"):
            workshop.write(file, reshaped(chance, plain_yaml(workshop.root / file), schema))
        else:
            workshop.write(file, damaged(chance, files[file].encode()))
        check_and_calculate(workshop)


def test_tables_of_results(workshop, rounds):
    without_examples(workshop)
    tables = [*TABLES.values(), openlca([["Climate change", "kg CO2 eq", 2.5]])]
    source = {"format": 1, "pcr": "en15804-a2", "status": "draft", "declared_unit": "1 m2"}
    for chance in rounds:
        table = chance.choice([*tables, *tables[-2:] * 3])
        named = {"file": "table", **({"module": "A1"} if table is tables[-1] else {})}
        workshop.write(SOURCE, source | {"scenarios": {"S1": "All"}, "result_tables": [named]})
        file = workshop.write("declarations/table", damaged(chance, as_bytes(table)))
        check_and_calculate(workshop)
        run(workshop, "import", file, "--pcr", "en15804-a2", "--force")


def test_bills_of_materials(workshop, rounds):
    without_examples(workshop)
    plain = PLAIN.replace("steel", "resin").replace("lorry", "truck").replace("ship", "truck")
    counted = "Part;Unit mass;Qty;Unit;Dataset\n;g;;\nScrew;2,5;4;g;resin\nTotal;;;\n"
    bills = [plain, counted, workbook(Bill=[line.split(",") for line in plain.splitlines()])]
    workshop.write(SOURCE, small.SOURCE | {"materials": "bill"})
    for chance in rounds:
        workshop.write("declarations/bill", damaged(chance, as_bytes(chance.choice(bills))))
        check_and_calculate(workshop)


def imports(workshop, chance, content):
    """Whatever is imported passes the check, and can be calculated and exported."""
    as_dataset = chance.random() < 0.2
    run(workshop, "import", workshop.write("in", content), *["--as-dataset"] * as_dataset)
    for path in sorted(workshop.root.glob("declarations/*.yaml")):
        checked = check_and_calculate(workshop, path)
        assert checked.exit_code == 0, checked.output
        run(workshop, "export", path, "--format", chance.choice(("ilcd", "openepd")), "--out", "-")
        path.unlink()
    for path in workshop.root.glob("datasets/*.yaml"):
        run(workshop, "datasets")
        path.unlink()


def test_ilcd(workshop, rounds):
    without_examples(workshop)
    for chance in rounds:
        imports(workshop, chance, damaged(chance, chance.choice((PROCESS.encode(), ilcd_zip()))))


def test_openepd(workshop, rounds):
    without_examples(workshop)
    for chance in rounds:
        ways = (damaged(chance, json.dumps(OPENEPD).encode()), reshaped(chance, OPENEPD))
        imports(workshop, chance, chance.choice(ways))


def test_real_files_of_other_tools(workshop, rounds, shared):
    without_examples(workshop)
    samples = [path.read_bytes() for path in sorted((shared / "data/ilcd").iterdir())]
    for path in sorted(shared.glob("data/oekobaudat/*.csv")):
        samples += [b"".join(path.read_bytes().splitlines(keepends=True)[:8])] * 3
    for chance in rounds:
        imports(workshop, chance, damaged(chance, chance.choice(samples)))
