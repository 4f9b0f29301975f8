"""Rules on recycled content and on recovery."""

from collections.abc import Iterator

from epdgen.calculate import inference
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.findings import listed
from epdgen.model.inventory import Input, Material, Route
from epdgen.source.numbers import parse_flag

_CONTENT = ("materials", "packaging")


def _content(case: Case) -> tuple[Material, ...]:
    return (*case.declaration.materials, *case.declaration.packaging)


@rule("recycled-content", reads=_CONTENT, numeric=True, each_member=True)
def recycled_content(case: Case) -> Iterator[Verdict]:
    """Pre-consumer and post-consumer content together are at most 100%."""
    stated = [item for item in _content(case) if item.recycled.total]
    for item in stated:
        share = f"{item.recycled.total * 100:g}% recycled"
        if item.recycled.total > 1 + 1e-9:
            remedy = "Both shares are of its whole mass."
            yield Problem(item.at("recycled"), f"`{item.name}` is {share}.", remedy)
        else:
            yield Met(f"`{item.name}`", share, "at most 100%")
    if not stated:
        yield ForVerifier("No recycled content is stated.")


@rule("recycled-evidence", reads=_CONTENT, needs="results", each_member=True)
def recycled_evidence(case: Case) -> Iterator[Verdict]:
    """A material, packaging or input that is recycled, by its stated content or by its name or its
    dataset's, names its `recycled.evidence`."""
    calculation = case.calculation
    records = (item.line.record for item in calculation.contributions if item.line.role == "input")
    inputs = {id(item): item for item in records if isinstance(item, Input)}
    items: list[Material | Input] = [*_content(case), *inputs.values()]
    recycled = [item for item in items if inference.is_recycled(calculation, item)]
    for item in recycled:
        name = item.name or item.dataset
        if item.recycled.evidence:
            yield ForVerifier(
                f"See the evidence that `{name}` is recycled: {item.recycled.evidence}"
            )
        else:
            told = "" if item.recycled.total else ", by its name or its dataset's,"
            yield Problem(
                item.at("recycled"),
                f"`{name}` is recycled{told} and nothing shows that.",
                "Name the supplier's document in `recycled.evidence`, or model it as virgin.",
            )
    if not recycled:
        yield ForVerifier("Confirm that no dataset stands for recycled material.")


@rule("recycled-dataset", reads=_CONTENT, needs="sound results", each_member=True)
def recycled_dataset(case: Case) -> Iterator[Verdict]:
    """A material's recycled content agrees with its dataset. One that is wholly recycled has no
    dataset of virgin material, and one whose dataset is of recycled material states its content."""
    for item in case.calculation.contributions:
        material, dataset = item.line.record, item.dataset
        if not (isinstance(material, Material) and item.line.role == "content" and dataset):
            continue
        share, name = material.recycled.total, material.name
        named = inference.says_recycled(dataset.name) or inference.says_recycled(dataset.id)
        secondary = any(
            value
            for results in dataset.results.values()
            for indicator, value in results.items()
            if indicator.code == "SM"
        )
        if named and not share:
            message = f"`{name}` states no recycled content, but its dataset is `{dataset.name}`."
            remedy = "Give `recycled`, or use a dataset of virgin material."
            yield Problem(material.at("dataset"), message, remedy)
        elif share >= 1 - 1e-9 and not (named or secondary):
            message = f"`{name}` is wholly recycled, but its dataset `{dataset.name}` is not."
            remedy = "Use a dataset of the recovered material, which begins at the end of waste."
            yield Problem(material.at("dataset"), message, remedy)
        elif share >= 1 - 1e-9 and named:
            yield Met(f"The dataset of `{name}`", f"`{dataset.name}`", "one of recycled material")
        elif share:
            yield ForVerifier(
                f"Confirm that `{dataset.name}` fits {share * 100:g}% recycled content."
            )
    yield from case.typed_results()
    yield ForVerifier("Confirm that no other material is recycled.")


@rule("value-correction", reads=_CONTENT, each_member=True)
def value_correction(case: Case) -> Iterator[Verdict]:
    """A value correction in module D is justified."""
    found = [(item, each) for item in _content(case) for each in item.recovery or ()]
    for item, recovery in found:
        factor = f"{recovery.value_correction * 100:g}%"
        if recovery.value_correction != 1 and not recovery.justification:
            message = f"The value correction of `{item.name}` is not justified."
            yield Problem(recovery.at("value_correction"), message, "Add a `justification`.")
        else:
            yield ForVerifier(f"Judge that recovered `{item.name}` has {factor} of new's value.")
    if not found:
        yield ForVerifier("No material states its recovery.")


@rule("recovery-stated", reads=_CONTENT, each_member=True)
def recovery_stated(case: Case) -> Iterator[Verdict]:
    """A material that claims a benefit in module D states what would lessen it: its post-consumer
    content, even if that is 0%, and what its recovery `yields`. With `processing`, a recycled one
    names that dataset too. A justification has its `value_correction`."""
    processing = case.options.value("processing", parse_flag, "false")
    found = [(item, each) for item in _content(case) for each in item.recovery or ()]
    for item, recovery in found:
        recycling, content = recovery.treatment == "recycling", item.recycled
        stated = content.post_consumer or "post_consumer" in content.node.entries
        lacks = {
            "recycled.post_consumer": recycling and not stated,
            "yields": recovery.yields is None,
            "processing": processing and recycling and not recovery.processing,
            "value_correction": recovery.justification
            and "value_correction" not in recovery.node.entries,
        }
        if missing := [f"`{key}`" for key, lacking in lacks.items() if lacking]:
            message = f"Without {listed(missing)}, `{item.name}` gets the largest benefit in D."
            yield Problem(
                recovery.at(), message, "State the real value, even if it is the default."
            )
        else:
            yield Met(f"The recovery of `{item.name}`", f"yields {recovery.yields}", "to be stated")
    if not found:
        yield ForVerifier("No material states its recovery.")


@rule("waste-dataset", needs="sound results")
def waste_dataset(case: Case) -> Iterator[Verdict]:
    """A route that names no dataset takes the one that is called like its treatment. Paper and wood
    do not, where the catalogue has one for them, such as `incineration-paper`."""
    calculation = case.calculation
    told = set()
    for item in calculation.contributions:
        route, waste, used = item.line.record, item.line.holder, item.dataset
        if not (isinstance(route, Route) and isinstance(waste, Material) and used):
            continue
        if route.dataset or inference.says_paper_or_wood(used.name) or waste.at() in told:
            continue
        names = (*inference.names_of(calculation, waste), getattr(waste, "material", ""))
        if not any(map(inference.says_paper_or_wood, names)) or used.id != route.treatment:
            continue
        datasets = calculation.catalogue.library.datasets
        for key in datasets.starting_with(f"{route.treatment}-"):
            if inference.says_paper_or_wood(datasets[key].name):
                told.add(waste.at())
                yield Problem(
                    waste.at(),
                    f"`{waste.name}` is paper or wood, but goes to `{used.name}` by default.",
                    f"Name the `dataset` of its route, such as {key}.",
                    (route.at(),),
                )
                break
    yield ForVerifier("Confirm that the datasets of waste treatment fit the materials.")
