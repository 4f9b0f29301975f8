"""openEPD's names for methods, indicators, modules and units."""

import re

from epdgen.exchange.record import A1, A2, MODULES

UNKNOWN_METHOD = "Unknown LCIA"
END_OF_LIFE = ("C1", "C2", "C3", "C4", "D")
SCOPES = {module: module.replace("A1-A3", "A1A2A3") for module in MODULES}

_IMPACTS = (
    "GWP:gwp GWP-total:gwp GWP-fossil:gwp-fossil GWP-biogenic:gwp-biogenic GWP-luluc:gwp-luluc "
    "GWP-GHG:GWP_GHG ODP:odp AP:ap EP:ep EP-freshwater:ep-fresh EP-marine:ep-marine "
    "EP-terrestrial:ep-terr POCP:pocp SFP:pocp ADPE:ADP-mineral ADPF:ADP-fossil "
    "WDP:WDP PM:PM IRP:IRP ETP-fw:ETP-fw HTP-c:HTP-c HTP-nc:HTP-nc SQP:SQP BCRP:bcrp BCEP:bcep "
    "BCRK:bcrk BCEK:bcek BCEW:bcew CCE:co2-e-calc CCR:co2-r-carb CWNR:co2-nrwc"
)
_RESOURCES = (
    "PERE:pere PERM:perm PERT:pert PENRE:penre PENRM:penrm PENRT:penrt SM:sm RSF:rsf NRSF:nrsf "
    "FW:fw RPRE:rpre RPRM:RPRm RPRT:RPRt NRPRE:nrpre NRPRM:nrprm NRPRT:NRPRt RE:re"
)
_OUTPUTS = (
    "HWD:hwd NHWD:nhwd RWD:rwd CRU:cru MFR:mfr MER:mer EEE:ee EET:eh TWD:twd HLRW:hlrw "
    "ILLRW:illrw MR:mr EE:ee"
)
# By our code in upper case: the group, and the key in it.
KEYS = {
    code.upper(): (group, key)
    for group, pairs in (
        ("impacts", _IMPACTS),
        ("resource_uses", _RESOURCES),
        ("output_flows", _OUTPUTS),
    )
    for code, key in (pair.split(":") for pair in pairs.split())
}
# ISO 21930's names for what EN 15804 has too, and other spellings. By key, letters only.
ALSO = {
    "rpre": "PERE",
    "rprec": "PERE",
    "rprm": "PERM",
    "rprt": "PERT",
    "nrpre": "PENRE",
    "nrprm": "PENRM",
    "nrprt": "PENRT",
    "mr": "MFR",
    "gwptotal": "GWP",
    "ep": "EP-marine",
    "epmarine": "EP",
    "epfresh": "EP",
}
_UNITS = {
    "mol H+ eq": "molHe",
    "m3 world eq": "m3AWARE",
    "disease incidence": "AnnualPerCapita",
    "dimensionless": "Point",
}
DECLARED_UNITS = {
    "kg": "kg",
    "m2": "m2",
    "m3": "m3",
    "m": "m",
    "piece": "item",
    "MJ": "MJ",
    "t*km": "t * km",
}
_METHOD_VERSIONS = ("EF 2.0", "EF 3.0", "EF 3.1")
_CML_YEARS = ("1992", "2001", "2007", "2012", "2016")
_CML_RELEASES = {"4.1": "2012", "4.7": "2016", "4.8": "2016"}  # of CML-IA


def key_of(code: str, method: str) -> tuple[str, str] | None:
    # openEPD's `ep` is in nitrogen; the one that it has in phosphate is `ep-fresh`.
    return ("impacts", "ep-fresh") if (code, method) == ("EP", "CML") else KEYS.get(code.upper())


def unit_name(unit: str) -> str:
    return _UNITS.get(unit) or unit.replace(" eq", "e").replace(" ", "").replace("-", "")


def method_name(method: str, version: str, standard: str) -> str:
    """`version` is that of the factors, and empty where it is not known."""
    if method == A2:
        return version if version in _METHOD_VERSIONS else UNKNOWN_METHOD
    if method != "CML":
        return UNKNOWN_METHOD if method == "unstated" else method
    # Later releases keep the name: CML 2001 - August 2016.
    year = max(re.findall(r"(?<![0-9])(?:19|20)[0-9]{2}\b", version), default="")
    if release := re.search(r"(?<![0-9.])4\.[0-9]\b", version):
        year = _CML_RELEASES.get(release[0], "")
    elif standard == A1 and not re.search("[0-9]", version):
        year = "2012"  # which that standard prescribes
    return f"CML {year}" if year in _CML_YEARS else UNKNOWN_METHOD
