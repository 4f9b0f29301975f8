"""The results of an ILCD+EPD process data set."""

from epdgen.exchange.ilcd.elements import in_language, uuid_of
from epdgen.exchange.ilcd.identifiers import INDICATORS
from epdgen.exchange.record import A2, ExchangedEpd, Indicators, column_of
from epdgen.model.results import Indicator
from epdgen.source.markup import XmlElement
from epdgen.source.units import indicator_factor
from epdgen.tables.recognition import called


def read_results(
    process: XmlElement, reference: XmlElement, record: ExchangedEpd, indicators: Indicators
) -> None:
    rows = [
        (item, item.one(key))
        for path, key in (
            ("LCIAResults/LCIAResult", "referenceToLCIAMethodDataSet"),
            ("exchanges/exchange", "referenceToFlowDataSet"),
        )
        for item in process.all(path)
        if item is not reference
    ]
    known = [INDICATORS[uuid] for _, named in rows if (uuid := uuid_of(named)) in INDICATORS]
    # GWP-GHG's identifier for EF 3.0 is older than EF 3.1, and is used with both.
    versions = sorted({item.factors for item in known if item.factors and item.code != "GWP-GHG"})
    record.factors = " and ".join(versions)
    if len(versions) > 1:
        record.warn("mixed-factors", f"The data set mixes indicators of {record.factors}.")
    methods = {item.method for item in known} - {"inventory"} or {A2, "CML"}
    taken = {(item.code, item.method) for item in known}
    free = [
        indicator
        for key, indicator in indicators.items()
        if key not in taken and indicator.method in (*methods, "inventory")
    ]
    for item, named in rows:
        _read_row(item, named, record, indicators, free)


def _read_row(
    item: XmlElement,
    named: XmlElement,
    record: ExchangedEpd,
    indicators: Indicators,
    free: list[Indicator],
) -> None:
    amounts, group = item.all("other/amount"), item.one("other/referenceToUnitGroupDataSet")
    label = in_language(group.all("shortDescription"), "en")
    name = in_language(named.all("shortDescription"), "en") or uuid_of(named)
    identifier = INDICATORS.get(uuid_of(named))
    if identifier:
        indicator = indicators[identifier.code, identifier.method]
    else:
        fitting = [each for each in called(name, free) if indicator_factor(label, each.unit)]
        if len(fitting) != 1 or not amounts:
            if amounts or item["meanAmount"].strip("0."):
                record.left_out.append(f"the indicator `{name}`")
            return
        indicator = fitting[0]
        message = f"`{name}` has no standard UUID. By its name and unit it is {indicator}."
        record.warn("import", message)
    factor = indicator_factor(label, indicator.unit) if label else 1
    if factor is None and identifier and uuid_of(group) not in ("", identifier.unit_group):
        record.left_out.append(f"{indicator.code} (given in {label}, not in {indicator.unit})")
        return
    if factor is None:
        record.relabelled(indicator, label)
    if not amounts and item["meanAmount"].strip("0."):
        record.left_out.append(f"{indicator.code} (given without a module)")
    unit = label if factor not in (None, 1) else indicator.unit
    if record.results.get(indicator, None) and record.results[indicator].unit != unit:
        record.left_out.append(f"a second {indicator.code}, in {label}")
        return
    for amount in amounts:
        if column := column_of(amount["module"], amount["scenario"]):
            record.put(indicator, unit, column, amount.text)
        elif amount.text:
            record.left_out.append(f"the module `{amount['module']}`")
    comment = " ".join(in_language(item.all("generalComment"), "en").split())
    if comment and indicator in record.results:
        row = record.results[indicator]
        row.note = f"{row.note} {comment}".strip()
