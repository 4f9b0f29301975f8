"""What the scripts calculate: scaling, extrapolation and comparison."""

import csv

import pytest
from playwright.sync_api import expect

DECLARED = ["1.00E+01", "1.23E+00", "ND", "-2.00E+00", "1.12E+01"]


def cells(page, table="[data-main]"):
    return expect(page.locator(f"table.results{table} tbody td:not(.unit)"))


def saved(page, control):
    with page.expect_download() as download:
        control.click()
    return download.value.path().read_text("utf-8-sig")


def test_a_quantity_scales_the_unrounded_values_and_says_so(visit, width):
    page = visit("epd/fan/", width)
    page.get_by_label("Quantity").fill("5 000")
    page.reload()
    # 1.23456 x 5000 is 6172.8; the printed 1.23 would give 6150.
    cells(page).to_have_text(["5.00E+04", "6.17E+03", "ND", "-1.00E+04", "5.62E+04"])
    cells(page, ":not([data-main])").to_have_text(DECLARED)
    expect(page.locator(".bars .value").first).to_have_text("50\u202f000")
    expect(page.locator(".amount")).to_have_text("11.2 kg CO₂ eq")
    expect(page.locator("#sum")).to_contain_text("56\u202f200 kg CO₂ eq")
    expect(page.locator(".results[data-main] .scaled")).to_contain_text("Scaled to 5000 × 1 piece.")

    rows = list(csv.reader(saved(page, page.locator(".save").first).splitlines()))
    assert rows[0] == ["Indicator", "Unit", "A1", "B6", "C4", "D", "Total"]
    assert rows[1][1:] == ["kg CO₂ eq", "50000", "6172.8", "ND", "-10000", "56172.8"]
    assert "not the declared values" in rows[2][0]
    assert saved(page, page.get_by_role("link", name="PDF")) == "fan"


def test_a_doubtful_quantity_is_refused_and_the_declared_values_return(visit):
    page = visit("epd/fan/?quantity=2")
    for typed in ("1,500", "-1", "0", "", "two"):
        page.get_by_label("Quantity").fill(typed)
        expect(page.locator("#problem")).to_contain_text("Enter a number")
        cells(page).to_have_text(DECLARED)
        expect(page.locator(".results[data-main] .scaled")).to_be_empty()


def test_a_tie_rounds_as_on_paper(visit):
    # In binary, 10 x 0.1005 lies just under 1.005.
    cells(visit("epd/fan/?quantity=0.1005")).to_contain_text(["1.01E+00"])


def test_french_reads_and_writes_a_decimal_comma(visit):
    page = visit("epd/masque/")
    page.get_by_label("Quantité").fill("2,5")
    cells(page).to_have_text(["3,75E+00"])
    page.get_by_label("Quantité").fill("1.500")
    cells(page).to_have_text(["1,50E+00"])


def test_a_variant_applies_each_coefficient_and_adds_the_total_again(visit, width):
    page = visit("epd/fan/", width)
    page.select_option("#variant", "Large")
    page.get_by_label("Quantity").fill("10")
    cells(page).to_have_text(["2.00E+02", "3.70E+01", "ND", "–", "2.37E+02"])


def test_the_switch_shows_one_scenario_and_keeps_it_in_the_address(visit, width):
    page = visit("epd/slab/", width)
    page.get_by_role("radio", name="All").focus()
    page.keyboard.press("ArrowRight")
    page.reload()
    expect(page.get_by_role("radio", name="landfill")).to_be_checked()
    expect(page.locator(".bars .value:visible")).to_have_text(["120", "4", "0"])
    rows = list(csv.reader(saved(page, page.locator(".save").first).splitlines()))
    assert rows[0][2:] == ["A1-A3", "C4 landfill", "D landfill"]
    assert rows[1][2:] == ["120", "4", "0"]
    page.get_by_role("radio", name="All").check()
    expect(page.locator(".bars .value:visible")).to_have_count(5)


def test_without_a_script_all_scenarios_stand_side_by_side(visit):
    page = visit("epd/slab/", java_script_enabled=False)
    expect(page.locator(".switch")).to_be_hidden()
    expect(page.locator(".bars .value:visible")).to_have_text(["120", "4", "0.5", "0", "-30"])


def compared(page):
    rows = csv.reader(saved(page, page.locator("#save")).splitlines())
    return {row[1]: row[2:] for row in list(rows)[1:] if len(row) > 1}


def test_reusable_respirators_reproduce_annex_c(visit, width):
    page = visit("compare/?epd=x&epd=y&epd=z", width)
    page.fill("#reference", "3000")
    for at, scenario in enumerate([(1000, 50, 10), (2000, 60, 16), (3000, 80, 20)]):
        expect(page.locator("#waiting")).to_be_visible()
        fields = page.locator("fieldset").nth(at).locator("input").all()
        for field, value in zip(fields, scenario, strict=True):
            field.fill(str(value))
    page.reload()
    expect(page.locator("#outcome")).to_be_hidden()
    page.get_by_label("I have made sure of this").check()
    assert compared(page) == {
        "A1-A3": ["9", "6", "2.5"],
        "B2": ["225", "90", "40"],
        "B3": ["15", "9.6", "4"],
        "C2": ["60", "45", "16"],
        "C3": ["3", "2.4", "2"],
    }
    expect(page.locator(".compared .value").first).to_have_text("9.00E+00")
    expect(page.locator("#omitted")).to_contain_text(": D")


def test_a_single_use_respirator_is_multiplied_by_its_uses(visit):
    scenario = "reference=2500&lifespan-0=2500&count-0-0=50&count-0-1=0&uses-1=310"
    page = visit(f"compare/?epd=x&epd=once&{scenario}")
    page.check("#agreed")
    results = compared(page)
    assert results["A1-A3"] == ["3", "62"]  # Annex C, step 4a
    assert results["B2"] == ["75", "Not declared"]


def test_single_use_respirators_compare_directly_or_by_lifespan(visit):
    page = visit("compare/?epd=twice&epd=once")
    assert compared(page) == {"A1-A3": ["0.3", "0.2"]}
    for name, hours in (("reference", "8"), ("lifespan-0", "8"), ("lifespan-1", "4")):
        page.fill(f"#{name}", hours)
    assert compared(page) == {"A1-A3": ["0.3", "0.4"]}


@pytest.mark.parametrize(
    ("query", "reason"),
    [
        ("epd=x&epd=thin", "different Product Category Rules: Rules for masks; Rules for boards"),
        ("epd=thin&epd=thick", "differ in “Thickness”: 10 mm; 20 mm"),
        ("epd=thin&epd=gone", "Gone has been withdrawn"),
        ("epd=fan&epd=x", "The rules for fans allow no comparison."),
        ("epd=x&epd=x", "at least two"),
    ],
)
def test_a_refused_comparison_says_why(visit, query, reason):
    page = visit(f"compare/?{query}")
    expect(page.get_by_role("alert")).to_contain_text(reason)
    expect(page.locator("#comparison")).to_be_hidden()
