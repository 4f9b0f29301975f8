"""Rules on the kind and the age of the data."""

from collections.abc import Iterator

from epdgen.calculate.quality import data_ages, data_shares, electricity_uses, reference_year
from epdgen.calculate.scope import modules_of
from epdgen.check.rule import Case, Problem, rule
from epdgen.findings import listed
from epdgen.model.inventory import Leg
from epdgen.source.numbers import parse_flag, parse_share, parse_whole


@rule("data-age", needs="results", reads=("registration",))
def data_age(case: Case) -> Iterator[Problem]:
    """At issue, `generic` datasets, producers' `specific` ones and amounts from the `site` are at
    most so many years old. With `justifiable`, a line's justification lets older ones pass."""
    year = reference_year(case.calculation, case.calendar.year)
    justifiable = case.options.value("justifiable", parse_flag, "false")
    for item in data_ages(case.calculation, year):
        if item.kind not in case.options.nodes or (justifiable and item.line.quality.justification):
            continue
        limit = case.options.value(item.kind, parse_whole)
        what = f"The dataset `{item.dataset.id}` is" if item.dataset else f"`{item.line.name}` is"
        place = item.line.record.at("dataset" if item.dataset else "data")
        if item.age is None:
            message = f"{what} of no stated year, so its age cannot be checked."
            yield Problem(place, message, "Give its `year`.", severity="warning")
        elif item.age > limit:
            message = (
                f"{what} from {item.year}, {item.age} years before {year}; the limit is {limit}."
            )
            way_out = ", or say in `data.justification` why they still hold" * justifiable
            yield Problem(place, message, f"Use newer data{way_out}.")


@rule("data-period", needs="results")
def data_period(case: Case) -> Iterator[Problem]:
    """Amounts that say how many months they average cover at least `months`, or are justified."""
    least, seen = case.options.value("months", parse_whole), set()
    for line in (item.line for item in case.calculation.contributions):
        months, holder = line.quality.months, line.process or line.record
        if months and months < least and not line.quality.justification and id(holder) not in seen:
            seen.add(id(holder))
            message = f"These data cover {months} months, and {least} are asked for."
            yield Problem(holder.at("data"), message, "Say why in `data.justification`.")


@rule("dataset-expired", needs="results", reads=("registration",))
def dataset_expired(case: Case) -> Iterator[Problem]:
    """A dataset or a supplier's EPD that states its validity was valid at issue."""
    registration = case.declaration.registration
    day = registration.revised or registration.published or case.as_of
    used = {
        item.dataset.id: item for item in reversed(case.calculation.contributions) if item.dataset
    }
    for name, item in used.items():
        if item.dataset and (until := item.dataset.valid_until) and until < day:
            message = f"`{name}` was valid until {until}, which is before {day}."
            yield Problem(item.line.record.at("dataset"), message, "Ask for a current one.")


@rule("proxy-share", needs="sound results")
def proxy_share(case: Case) -> Iterator[Problem]:
    """Proxy data cause at most the share `most` of each impact, or of the `indicators` named,
    over the `modules` or the life cycle."""
    calculation, most = case.calculation, case.options.value("most", parse_share)
    proxies = [
        item.line.record.at("data")
        for item in calculation.contributions
        if item.line.data == "proxy"
    ]
    codes, over = case.options.words("indicators"), []
    for indicator in case.results.indicators if proxies else ():
        if indicator.code in codes or (indicator.impact and not codes):
            shares = data_shares(calculation, indicator, case.options.words("modules"))
            if shares and shares["proxy"] > most + 1e-12:
                over.append(f"{shares['proxy'] * 100:.3g}% of {indicator.code}")
    if over:
        first, *others = dict.fromkeys(proxies)
        message = f"Proxy data cause {listed(over)}; at most {most * 100:g}% is allowed."
        yield Problem(first, message, "Find better data for the largest of them.", tuple(others))


@rule("specific-data", needs="results")
def specific_data(case: Case) -> Iterator[Problem]:
    """In the `modules`, the lines of the `roles` (input and emission, unless named) rest on
    specific data. With `control`, only those of processes that this party runs."""
    modules = modules_of(case.pack, case.options.words("modules"))
    roles, control = (
        case.options.words("roles") or ["input", "emission"],
        case.options.words("control"),
    )
    for line in (item.line for item in case.calculation.contributions):
        if (
            line.module in modules
            and line.role in roles
            and (not control or line.control in control)
            and line.data != "specific"
            and not line.listed_only
        ):
            message = f"`{line.name}` rests on {line.data} data, and {line.module} needs specific."
            yield Problem(
                line.record.at("data"), message, "Collect them, and say `data: specific`."
            )


@rule("electricity-kind", needs="results")
def electricity_kind(case: Case) -> Iterator[Problem]:
    """In the `modules`, electricity is of a kind that is `allowed`, or `justified` with a reason.
    In the countries under `subnational`, a market mix is that of a part of the country."""
    modules = modules_of(case.pack, case.options.words("modules"))
    allowed, justified = case.options.words("allowed"), case.options.words("justified")
    for use in (use for use in electricity_uses(case.calculation) if use.line.module in modules):
        stated, place = use.electricity, use.line.record.at("electricity")
        if stated.kind not in allowed and not (stated.kind in justified and stated.justification):
            way_out = ", or say why not in `electricity.justification`" * (stated.kind in justified)
            message = f"`{use.line.name}` is a {stated.kind} mix."
            yield Problem(place, message, f"Use one that is {listed(allowed, 'or')}{way_out}.")
        elif stated.kind in (
            "residual",
            "consumption",
            "production",
        ) and stated.market.upper() in case.options.words("subnational"):
            message = f"`{use.line.name}` is the mix of all of {stated.market}."
            yield Problem(place, message, "Use that of the state, province or grid region.")


@rule("empty-return", needs="results")
def empty_return(case: Case) -> Iterator[Problem]:
    """In the `modules`, each leg says what its way back adds; with `counted: false`, none adds
    anything."""
    modules = modules_of(case.pack, case.options.words("modules"))
    counted = case.options.value("counted", parse_flag, "true")
    for line in (item.line for item in case.calculation.contributions):
        if isinstance(leg := line.record, Leg) and line.module in modules:
            if counted and leg.empty_return is None:
                remedy = "Give `empty_return`; 0% if the dataset includes it or it is loaded."
                yield Problem(leg.at(), "This leg says nothing of its way back.", remedy)
            elif not counted and leg.empty_return:
                yield Problem(
                    leg.at("empty_return"), "Empty returns are not counted.", "Take it out."
                )


@rule("value-correction", reads=("materials", "packaging"))
def value_correction(case: Case) -> Iterator[Problem]:
    """A value correction in module D is justified."""
    for item in (*case.declaration.materials, *case.declaration.packaging):
        for recovery in item.recovery or ():
            if recovery.value_correction != 1 and not recovery.justification:
                message = f"The value correction of `{item.name}` is not justified."
                yield Problem(recovery.at("value_correction"), message, "Add a `justification`.")
