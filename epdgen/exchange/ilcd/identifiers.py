"""The UUIDs of ILCD+EPD's master data (InData, Apache-2.0)."""

from pathlib import Path
from typing import NamedTuple

from epdgen.exchange.record import A1, A2


class Identifier(NamedTuple):
    code: str
    method: str
    factors: str  # empty where every version of them shares the UUID
    uuid: str
    unit_group: str


class FlowProperty(NamedTuple):
    name: str
    unit: str
    uuid: str


_LINES = Path(__file__).with_name("indicators.tsv").read_text(encoding="utf-8").splitlines()
INDICATORS = {item.uuid: item for item in (Identifier(*line.split("\t")) for line in _LINES[2:])}
INPUTS = "PERE PERM PERT PENRE PENRM PENRT SM RSF NRSF FW".split()

# By standard and factors.
STANDARDS = {
    (A1, ""): "b00f9ec0-7874-11e3-981f-0800200c9a66",
    (A2, "EF 3.0"): "c0016b33-8cf7-415c-ac6e-deba0d21440d",
    (A2, "EF 3.1"): "d4aa3ec7-b1d7-4a4a-a6cb-37af88dcc902",
}
ISO_14025 = "4f2eb655-6e44-4874-a95a-e28f5442cd4d"
FORMATS = {
    "ILCD Format": "a97a0155-0234-4b87-b4ce-a45da52f2a40",
    "EPD Data Format Extensions v1.2": "a29449fd-aa2f-4de8-b5d7-4b06b43c6fde",
}

MASS = FlowProperty("Mass", "kg", "93a60a56-a3c8-11da-a746-0800200b9a66")
CARBON = FlowProperty("Carbon content (biogenic)", "kg", "62e503ce-544a-4599-b2ad-bcea15a7bf20")
PACKAGING_CARBON = FlowProperty(
    "Carbon content (biogenic) - packaging", "kg", "262a541b-209e-44cc-a426-33bce30de7b1"
)
# Those that a declared unit can be given in. The first that fits is written.
REFERENCE_PROPERTIES = (
    MASS,
    FlowProperty("Volume", "m3", "93a60a56-a3c8-22da-a746-0800200c9a66"),
    FlowProperty("Area", "m2", "93a60a56-a3c8-19da-a746-0800200c9a66"),
    FlowProperty("Length", "m", "838aaa23-0117-11db-92e3-0800200c9a66"),
    FlowProperty("Number of items", "piece", "01846770-4cfe-4a25-8ad9-919d8d378345"),
    FlowProperty("Net calorific value", "MJ", "93a60a56-a3c8-11da-a746-0800200c9a66"),
    FlowProperty("Gross calorific value", "MJ", "93a60a56-a3c8-14da-a746-0800200c9a66"),
    FlowProperty("Goods transport (mass*distance)", "t*km", "838aaa20-0117-11db-92e3-0800200c9a66"),
    FlowProperty("Duration", "year", "c0447923-0e60-4b3c-97c2-a86dddd9eea5"),
    FlowProperty("Mass*time", "kg*year", "b3f0f892-c5a3-4c66-a432-c09e3d1e9bd6"),
    FlowProperty("Area*time", "m2*year", "93a60a56-a3c8-21da-a746-0800200c9a66"),
    FlowProperty("Volume*time", "m3*year", "441238a3-ba09-46ec-b35b-c30cfba746d1"),
    MASS._replace(uuid="7e18d0ad-e78e-47a0-8e96-1c0a581902e2"),  # deprecated
)
