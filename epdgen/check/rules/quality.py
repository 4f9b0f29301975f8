"""Rules on the kind and the age of the data."""

from collections.abc import Iterator

from epdgen.calculate.ledger import Line
from epdgen.calculate.period import period_of
from epdgen.calculate.quality import DataAge, data_ages, data_shares, reference_year
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.findings import Place, listed
from epdgen.source.numbers import parse_flag, parse_share, parse_whole


def _stated_at(line: Line, key: str) -> Place:
    """Where a line's `data` says this: on the line, or else on the process that lists it."""
    on_line = getattr(getattr(line.record, "data", None), key, None)
    if line.process and not on_line and getattr(line.process.data, key):
        return line.process.at("data")
    return line.record.at("data")


@rule("data-age", needs="results", reads=("registration",))
def data_age(case: Case) -> Iterator[Verdict]:
    """At issue, `generic` datasets, producers' `specific` ones and amounts from the `site` are at
    most so many years old. `study.period` dates the site's amounts too. With `justifiable`, a
    line's justification leaves older ones to the verifier."""
    year = reference_year(case.calculation, case.calendar.year)
    ages = [item for item in data_ages(case.calculation, year) if item.kind in case.options.nodes]
    # The oldest come first, as they are the evidence.
    ages.sort(key=lambda item: -(item.age or 0))
    verdicts = [_age(case, item, year) for item in ages]
    yield from verdicts
    if "site" in case.options.nodes:
        pairs = zip(ages, verdicts, strict=True)
        if all(isinstance(verdict, Met) for item, verdict in pairs if item.kind == "site"):
            yield _period_age(case, year)
    elif not ages:
        yield ForVerifier(f"No {listed(_kinds(case), 'or')} dataset is used whose age is known.")
    yield from case.typed_results()


def _kinds(case: Case) -> list[str]:
    return [kind for kind in ("generic", "specific") if kind in case.options.nodes]


def _age(case: Case, item: DataAge, year: int) -> Verdict:
    limit, line = case.options.value(item.kind, parse_whole), item.line
    justifiable = case.options.value("justifiable", parse_flag, "false")
    what = f"The dataset `{item.dataset.id}`" if item.dataset else f"`{line.name}`"
    place = line.record.at("dataset") if item.dataset else _stated_at(line, "year")
    if item.age is not None and item.age <= limit:
        return Met(what, f"from {item.year}", f"{year - limit} or later")
    if justifiable and line.quality.justification:
        return ForVerifier(f"{what} is not known to be recent. Judge: {line.quality.justification}")
    if item.age is None:
        message = f"{what} is of no stated year, so its age cannot be checked."
        return Problem(place, message, "Give its `year`.", severity="warning")
    message = f"{what} is from {item.year}, {item.age} years before {year}; the limit is {limit}."
    way_out = ", or say in `data.justification` why they still hold" if justifiable else ""
    return Problem(place, message, f"Use newer data{way_out}.")


def _period_age(case: Case, year: int) -> Verdict:
    study, limit = case.declaration.study, case.options.value("site", parse_whole)
    if (period := period_of(study.period)) is None:
        return ForVerifier("`study.period` names no year.")
    if (age := year - period.last.year) <= limit:
        return Met("The period of the data", study.period, f"{year - limit} or later")
    message = f"The data are of {study.period}, {age} years before {year}; the limit is {limit}."
    return Problem(study.at("period"), message, "Use newer data, or correct the period.")


@rule("data-period", needs="results")
def data_period(case: Case) -> Iterator[Verdict]:
    """Amounts cover at least so many `months`, by their own `data` and by `study.period`. A
    justification leaves a shorter time to the verifier."""
    least, study = case.options.value("months", parse_whole), case.declaration.study
    lines = [item.line for item in case.calculation.contributions]
    stated = {_stated_at(line, "months"): line for line in lines[::-1] if line.quality.months}
    wanted, short = f"at least {least} months", False
    for place, line in stated.items():
        months, why = line.quality.months or 0, line.quality.justification
        short = short or months < least
        if months >= least:
            yield Met(f"The data of `{line.name}`", f"{months} months", wanted)
        elif why:
            yield ForVerifier(f"Judge why `{line.name}` covers {months} months: {why}")
        else:
            message = f"These data cover {months} months, and {least} are asked for."
            yield Problem(place, message, "Say why in `data.justification`.")
    if short:
        return
    period = period_of(study.period)
    if not (period and period.exact):
        yield ForVerifier("`study.period` does not tell how many months the data cover.")
    elif period.months >= least:
        yield Met("The period of the data", f"{period.months} months", wanted)
    else:
        yield Problem(
            study.at("period"),
            f"{study.period} is {period.months} months, and {least} are asked for.",
            "Correct it, or give the processes' `data.months` with a `justification`.",
        )


@rule("study-period", needs="results", reads=("study.period", "registration"))
def study_period(case: Case) -> Iterator[Verdict]:
    """`study.period`, which is published, does not end after the declaration's issue, and holds
    the years that the owner's processes give for their amounts."""
    study, registration = case.declaration.study, case.declaration.registration
    if (period := period_of(study.period)) is None:
        yield ForVerifier("`study.period` names no year.")
        return
    issued = registration.revised or registration.published
    if issued and (period.last if period.exact else period.first) > issued:
        message = f"The data are of {study.period}, which had not ended at its issue on {issued}."
        yield Problem(study.at("period"), message, "Give the months that they really cover.")
        return
    lines = [item.line for item in case.calculation.contributions]
    dated = {
        _stated_at(line, "year"): (line.quality.year, line.quality.justification)
        for line in lines
        if line.process and line.quality.year and line.control in ("", "owner")
    }
    within = range(period.first.year, period.last.year + 1)
    outside = {
        place: year for place, (year, why) in dated.items() if year not in within and not why
    }
    years = sorted({year for year, _ in dated.values()})
    if outside:
        named = listed(map(str, sorted(set(outside.values()))))
        message = f"The period is published as {study.period}, but there are data of {named}."
        remedy = "Correct the period or the year, or say why in that `data.justification`."
        yield Problem(study.at("period"), message, remedy, tuple(outside))
    elif not years:
        yield ForVerifier(f"No process gives a year to hold against {study.period}.")
    elif all(year in within for year in years):
        yield Met("The years of the processes' data", listed(map(str, years)), study.period)
    else:
        yield ForVerifier(f"Judge why some of the data are not of {study.period}.")


@rule("dataset-expired", needs="results", reads=("registration",))
def dataset_expired(case: Case) -> Iterator[Verdict]:
    """A dataset or a supplier's EPD that states its validity was valid at issue."""
    registration = case.declaration.registration
    day = registration.revised or registration.published or case.as_of
    used = {
        item.dataset.id: item for item in reversed(case.calculation.contributions) if item.dataset
    }
    undated = []
    for name, item in used.items():
        until = item.dataset.valid_until if item.dataset else None
        if until is None:
            undated.append(name)
        elif until < day:
            message = f"`{name}` was valid until {until}, which is before {day}."
            yield Problem(item.line.record.at("dataset"), message, "Ask for a current one.")
        else:
            yield Met(f"`{name}`", f"valid until {until}", f"valid on {day}")
    if undated:
        yield ForVerifier(f"{len(undated)} of {len(used)} datasets state no end of validity.")
    yield from case.typed_results()


@rule("proxy-share", needs="sound results")
def proxy_share(case: Case) -> Iterator[Verdict]:
    """Proxy data cause at most the share `most` of each impact, or of the `indicators` named,
    over the `modules` or the life cycle."""
    calculation, most = case.calculation, case.options.value("most", parse_share)
    lines = (item.line for item in calculation.contributions)
    proxies = [_stated_at(line, "kind") for line in lines if line.data == "proxy"]
    if not proxies:
        yield ForVerifier("No data are marked as proxies. Confirm that none are.")
        return
    codes, shares = case.options.words("indicators"), {}
    for indicator in case.results.indicators:
        if indicator.code in codes or (indicator.impact and not codes):
            if found := data_shares(calculation, indicator, case.options.words("modules")):
                shares[f"{found['proxy'] * 100:.3g}% of {indicator.code}"] = found["proxy"]
            else:
                yield ForVerifier("Not every impact can be divided by kind of data.")
    if over := [words for words, share in shares.items() if share > most + 1e-12]:
        first, *others = dict.fromkeys(proxies)
        message = f"Proxy data cause {listed(over)}; at most {most * 100:g}% is allowed."
        yield Problem(first, message, "Find better data for the largest of them.", tuple(others))
    elif shares:
        largest = max(shares, key=shares.__getitem__)
        yield Met("The largest share of proxy data", largest, f"at most {most * 100:g}%")


@rule("specific-data", needs="results")
def specific_data(case: Case) -> Iterator[Verdict]:
    """In the `modules`, the lines of the `roles` (input and emission, unless named) rest on
    specific data. With `control`, only those of processes that this party runs; where the source
    does not say who runs one, it is left to the verifier."""
    modules, control = case.modules, case.options.words("control")
    roles = case.options.words("roles") or ["input", "emission"]
    lines = [
        line
        for line in (item.line for item in case.calculation.contributions)
        if line.module in modules and line.role in roles and not line.listed_only
    ]
    meant = [line for line in lines if not control or line.control in control]
    causes: dict[Place, dict[Place, Line]] = {}
    for line in (line for line in meant if line.data != "specific"):
        causes.setdefault(_stated_at(line, "kind"), {}).setdefault(line.record.at(), line)
    for place, found in causes.items():
        first, *others = found.values()
        names = listed(f"`{line.name}`" for line in found.values())
        message = f"{names} {'rest' if others else 'rests'} on {first.data} data"
        remedy = "Collect them, and say `data: specific`."
        yield Problem(place, f"{message}, and {first.module} needs specific.", remedy)
    where = case.modules_in_words
    if meant and not causes:
        count = len({line.record.at() for line in meant})
        yield Met(f"The {listed(roles)} data of {where}", f"{count} of {count} specific", "all")
    if control and any(not line.control and line.data != "specific" for line in lines):
        yield ForVerifier(f"Confirm that the {listed(control, 'or')} runs no more of {where}.")
    elif not meant:
        yield ForVerifier(f"The inventory has no such {listed(roles, 'or')} in {where}.")
    yield from case.typed_results()
