"""openEPD's names for methods, indicators, modules and units."""

from epdgen.exchange.record import A2, MODULES

UNKNOWN_METHOD = "Unknown LCIA"
END_OF_LIFE = ("C1", "C2", "C3", "C4", "D")
SCOPES = {module: module.replace("A1-A3", "A1A2A3") for module in MODULES}

_IMPACTS = (
    "GWP:gwp GWP-total:gwp GWP-fossil:gwp-fossil GWP-biogenic:gwp-biogenic GWP-luluc:gwp-luluc "
    "GWP-GHG:GWP_GHG ODP:odp AP:ap EP:ep EP-freshwater:ep-fresh EP-marine:ep-marine "
    "EP-terrestrial:ep-terr POCP:pocp SFP:pocp ADPE:ADP-mineral ADPF:ADP-fossil FFD:ADP-fossil "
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
    "MJ surplus": "MJ",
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
# ISO 3166-1. Other regions have M49 codes in openEPD, which a source does not give.
COUNTRIES = (
    "AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR "
    "BS BT BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ "
    "EC EE EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW "
    "GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY "
    "KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV "
    "MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY "
    "QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG "
    "TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS YE YT ZA ZM "
    "ZW "
).split()


def key_of(code: str, method: str) -> tuple[str, str] | None:
    # openEPD's `ep` is in nitrogen; the one that it has in phosphate is `ep-fresh`.
    return ("impacts", "ep-fresh") if (code, method) == ("EP", "CML") else KEYS.get(code.upper())


def unit_name(unit: str) -> str:
    return _UNITS.get(unit) or unit.replace(" eq", "e").replace(" ", "").replace("-", "")


def method_name(method: str, factors: str) -> str:
    """EN 15804+A1 prescribes the CML factors of 2012."""
    names = {A2: factors or UNKNOWN_METHOD, "CML": "CML 2012", "unstated": UNKNOWN_METHOD}
    return names.get(method, method)
