"""What an entry of a catalogue's own pack needs for its row to pass."""

import pytest

from epdgen.check.rule import RULES, Met, Rule
from epdgen.document.language import load_language
from epdgen.findings import InputError
from epdgen.review.checklist import Checklist

PASSED, VERIFIER, NOT_APPLICABLE = "passed", "for the verifier", "not applicable"
ROW = {"meets": ["R-1"]}
DETAILS = {
    "use": {"help": "Where.", "choices": {"in": "Indoors", "out": "Outdoors"}},
    "note": {"help": "Anything."},
    "wet": {"help": "Whether.", "type": "flag"},
}
TYPED = {"materials": None, "end_of_life": None, "distribution": None}
TYPED |= {"results": {"GWP": {"unit": "kg CO2 eq", "A1": "1", "A2": "1"}}}
WAX = {"processes.0.excluded": [{"name": "Wax", "reason": "No data.", "mass": "1 kg"}]}


def required(path, **keys):
    return {"required": {path: ROW | keys}}


def when(condition):
    return required("status", when=condition)


def cut_off(**keys):
    return {"rules": {"cut-off-total": ROW | {"options": {"mass": "25%"}} | keys}}


def printed(**keys):
    return {"sections": {"more": ROW | {"title": "More"} | keys}}


def booked(flow, module):
    rest = {"flows": ["material-transport", "process", "distribution"], "module": "A3"}
    waste = {"flows": ["end-of-life", "end-of-life-transport"], "module": "C3"}
    first = ROW | {"flows": [flow], "module": module}
    return {"booking": [first, {"flows": ["material"], "module": "A1"}, rest, waste]}


def formula(name, **options):
    return {"formulas": {name: ROW | {"options": options}}}


@pytest.fixture
def outcome(workshop, source, extend):
    def judge(pack, changes, kind="render"):
        register = f"id\tclause\tforce\tkind\trequirement\nR-1\t1\tshall\t{kind}\tA duty.\n"
        workshop.write("pcrs/mine/register.tsv", register)
        assessment = workshop.assess(source(extend(details=DETAILS, **pack) | changes))
        ((_, found),) = Checklist(assessment, load_language("en")).rows()
        return found

    return judge


@pytest.mark.parametrize(
    ("pack", "changes", "state", "evidence"),
    [
        (cut_off(), WAX, PASSED, "20% of the mass (required: at most 25%)"),
        (cut_off(), {}, VERIFIER, "No flow is listed"),
        (cut_off(options={"energy": "1%"}), WAX, VERIFIER, "energy of `Wax` is not estimated"),
        (cut_off(leaves={"R-1": "Judge the rest."}), WAX, VERIFIER, "Judge the rest. Checked: "),
        (required("details.use"), {"details.use": "in"}, PASSED, "details.use: Indoors"),
        (required("details.note"), {"details.note": "x"}, VERIFIER, "Read details.note: x"),
        (required("study.cut_off"), {"study.cut_off": "None."}, VERIFIER, "Read study.cut_off"),
        (when({"details.use": "out"}), {"details.use": "in"}, NOT_APPLICABLE, "details.use is in"),
        (when({"details.use": "out"}), {}, VERIFIER, "not stated: details.use"),
        (when({"details.note": "given"}), {}, VERIFIER, "not stated: details.note"),
        (when({"details.wet": "true"}), {"details.wet": False}, NOT_APPLICABLE, "wet is false"),
        (when({"materials.confidential": "true"}), {}, VERIFIER, "not stated"),
        (when({"not": {"details.use": "missing"}}), {}, VERIFIER, "not stated"),
        (when({"module": "B6"}), {}, VERIFIER, "module B6"),
        (
            when({"any": [{"details.use": "out"}, {"details.wet": "true"}]}),
            {"details.use": "in"},
            VERIFIER,
            "details.wet",
        ),
        (
            when({"details.use": "out", "details.wet": "true"}),
            {"details.use": "in"},
            NOT_APPLICABLE,
            "details.use is in",
        ),
        (printed(statement="Use: {details.use}."), {"details.use": "in"}, PASSED, "Use: Indoors."),
        (printed(statement="Use: {details.use}."), {}, VERIFIER, "no details.use"),
        (printed(statement="{details.note}"), {"details.note": "x"}, VERIFIER, "read what"),
        (printed(text="study.cut_off"), {}, VERIFIER, "nothing to show"),
        (booked("material", "A1"), {}, PASSED, "`Resin` (required: material in A1)"),
        (booked("packaging", "A1"), {}, VERIFIER, "no packaging to book"),
        (booked("material", "A1"), TYPED, VERIFIER, "A1 come from other software"),
        (
            formula("default-empty-return", share="50%", modules=["A4"]),
            {},
            PASSED,
            "books 1 t*km of",  # half of 4 kg over 500 km
        ),
        (formula("default-empty-return", share="50%", modules=["B2"]), {}, VERIFIER, "nothing to"),
        (formula("default-loss", share="5%"), {}, VERIFIER, "materials[Resin].loss.share is 0.05"),
    ],
)
def test_a_row_passes_only_on_evidence(outcome, pack, changes, state, evidence):
    found = outcome(pack, changes)
    assert (found.state, evidence in found.evidence) == (state, True), found


@pytest.mark.parametrize(
    ("notes", "bound", "state"),
    [
        ([Met("It", "1", "at most 2")], False, PASSED),
        ([Met("It", "1", "at most 2")], True, VERIFIER),
        ([Met("It", "1", "")], False, VERIFIER),
        ([], False, VERIFIER),
    ],
)
def test_a_rule_passes_by_a_value_and_a_limit(outcome, monkeypatch, notes, bound, state):
    rule = Rule("new", lambda _: iter(notes), (), "source", "author", False, True, False, bound)
    monkeypatch.setitem(RULES, "new", rule)
    assert outcome({"rules": {"new": ROW}}, {}).state == state


def test_the_kind_of_a_row_limits_what_can_settle_it(outcome):
    assert outcome(cut_off(), WAX, "judge").state == VERIFIER
    assert outcome(printed(part="results"), {}, "calc").state == VERIFIER
    assert outcome(printed(part="results"), {}, "render").state == PASSED


def test_a_misspelt_row_under_leaves_is_refused(outcome):
    with pytest.raises(InputError, match="`R-l` is under `leaves`"):
        outcome(cut_off(leaves={"R-l": "Judge the rest."}), WAX)
