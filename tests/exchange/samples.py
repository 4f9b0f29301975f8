"""Small fictional files in other tools' formats."""

import io
import re
import zipfile

from openpyxl import Workbook

UUID = "11111111-2222-4333-8444-555555555555"
FLOW = "99999999-2222-4333-8444-555555555555"
GWP_EF31 = "a7ea142a-9749-11ed-a8fc-0242ac120002"

# Not laid out as the real samples are: other prefixes, French only, and a unit group of its own.
PROCESS = f"""<?xml version="1.0" encoding="UTF-8"?>
<p:processDataSet xmlns:p="http://lca.jrc.it/ILCD/Process" xmlns:c="http://lca.jrc.it/ILCD/Common"
  xmlns:e="http://www.iai.kit.edu/EPD/2013" version="1.1">
<p:processInformation><p:dataSetInformation><c:UUID>{UUID}</c:UUID>
<p:name><p:baseName xml:lang="fr">Béton léger *fictif*</p:baseName></p:name>
<c:generalComment xml:lang="fr">![x](http://example.com/x.png) 2*3*4 &lt;b&gt;
1. pas une liste</c:generalComment>
<c:other><e:scenarios>
<e:scenario e:name="décharge"><e:description>Tout en décharge</e:description></e:scenario>
<e:scenario e:name="tri/recyclage" e:default="true"><e:description>Tri</e:description></e:scenario>
</e:scenarios></c:other></p:dataSetInformation>
<p:quantitativeReference><p:referenceToReferenceFlow>7</p:referenceToReferenceFlow>
</p:quantitativeReference></p:processInformation>
<p:exchanges>
<p:exchange dataSetInternalID="1">
<p:referenceToFlowDataSet refObjectId="20F32BE5-0398-4288-9B6D-ACCDDD195317"/>
<c:other><e:amount e:module="A1-A3">12,5</e:amount><e:amount e:module="A4"/></c:other></p:exchange>
<p:exchange dataSetInternalID="7"><p:referenceToFlowDataSet uri="../flows/{FLOW}.xml"/>
<p:meanAmount>2</p:meanAmount></p:exchange>
</p:exchanges>
<p:LCIAResults><p:LCIAResult><p:referenceToLCIAMethodDataSet refObjectId="{GWP_EF31}"/>
<c:other><e:amount e:module="A1-A3">1.50E+02</e:amount><e:amount e:module="A4">MND</e:amount>
<e:amount e:module="C3" e:scenario="décharge">0</e:amount>
<e:amount e:module="C3" e:scenario="tri/recyclage">4.25</e:amount></c:other>
</p:LCIAResult></p:LCIAResults></p:processDataSet>
"""
PRODUCT_FLOW = """<flowDataSet><flowInformation><quantitativeReference>
<referenceToReferenceFlowProperty>1</referenceToReferenceFlowProperty></quantitativeReference>
</flowInformation><flowProperties>
<flowProperty dataSetInternalID="0"><meanValue>400</meanValue>
<referenceToFlowPropertyDataSet refObjectId="93a60a56-a3c8-11da-a746-0800200b9a66"/></flowProperty>
<flowProperty dataSetInternalID="1"><meanValue>0.5</meanValue>
<referenceToFlowPropertyDataSet refObjectId="93a60a56-a3c8-22da-a746-0800200c9a66"/></flowProperty>
</flowProperties></flowDataSet>"""


def measured(unit, **means):
    return {scope: {"mean": mean, "unit": unit} for scope, mean in means.items()}


OPENEPD = {
    "doctype": "openEPD",
    "id": "ec3abcde",
    "product_name": "Fictional board",
    "manufacturer": {"name": "Example Boards", "web_domain": "example.com"},
    "declared_unit": {"qty": 92.9, "unit": "m2"},
    "kg_per_declared_unit": {"qty": 743.2, "unit": "kg"},
    "valid_until": "2030-01-31T00:00:00Z",
    "impacts": {
        "TRACI 2.1": {
            "gwp": measured("kgCO2e", A1A2A3=233.5, A4=12)
            | {"C_scenarios": [{"name": "Landfill", **measured("kgCO2e", C4=9.5)}]},
            "pocp": measured("kgO3e", A1A2A3=8.25),
        },
        "CML 2016": {"gwp": measured("kgCO2e", A1A2A3=240)},
        "ReCiPe 2016": {"gwp": measured("kgCO2e", A1A2A3=250)},
    },
    "resource_uses": {"RPRec": measured("kWh", A1A2A3=10)},
    "output_flows": {"hwd": measured("kg", A1A2A3=1.5e-7)},
}
EC3 = {
    "open_xpd_uuid": "ec3fghij",
    "name": "Fictional aggregate",
    "declared_unit": "2 m3",
    "gwp": "64.5 kgCO2e",
    "density": "1500 kg / m3",
    "date_validity_ends": "2031-06-30",
    "gwp_per_kg": "0.0215 kgCO2e",
    "impacts": {},
}
LCAX = {
    "type": "EPD",
    "id": UUID,
    "name": "Fictional block",
    "declaredUnit": "m3",
    "version": "1",
    "publishedDate": "2024-03-01",
    "validUntil": "2029-03-01",
    "source": {"name": "Example Programme", "url": "https://example.com/block"},
    "standard": "en15804a2",
    "location": "dnk",
    "subtype": "industry",
    "conversions": [{"value": 400, "to": "kg"}],
    "impacts": {"gwp": {"a1a3": 150, "c3": None, "d": -1}, "mrf": {"c3": 380}},
    "metaData": None,
}


def zipped(files, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def ilcd_zip(process=PROCESS):
    return zipped({f"ILCD/processes/{UUID}.xml": process, f"ILCD/flows/{FLOW}.xml": PRODUCT_FLOW})


def unzipped(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title.replace("_", " "))
        for row in rows:
            sheet.append(row)
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            if isinstance(cell.value, str) and cell.value.endswith("%%"):
                cell.value, cell.number_format = float(cell.value[:-2]) / 100, "0%"
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def openlca(rows, method="EF 3.1 Method (adapted)", amount="1.0 m2"):
    """As openLCA writes it: from B2, and with every sheet said to be one cell large."""
    head = [None, "Impact category UUID", "Impact category", "Reference unit", "Result"]
    files = unzipped(
        workbook(
            Calculation_setup=[[], [None, "Amount:", amount], [None, "Impact method:", method]],
            Inventory=[[], [None, "Name", "Unit", "Result"], [None, "Methane", "kg", 3]],
            Impacts=[[], head, *([None, UUID, *row] for row in rows)],
        )
    )
    lie = rb'<dimension ref="A1"/>'
    return zipped({name: re.sub(rb"<dimension [^>]*>", lie, part) for name, part in files.items()})


def values(calculation):
    """By code, method and column."""
    given = calculation.results.values.items()
    return {(item.code, item.method, str(column)): value for (item, column), value in given}


def only(workshop):
    """The calculation of the one source that an import wrote."""
    (path,) = (workshop.root / "declarations").glob("*.yaml")
    assessment = workshop.assess(f"declarations/{path.name}")
    assert [item for item in assessment.findings if item.severity == "error"] == []
    return assessment.calculation
