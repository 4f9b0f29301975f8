"""The picker, on the example of a range."""

import pytest
from playwright.sync_api import expect

from tests.review.published import succeed, with_real_data
from tests.workshop import TODAY


def test_the_picker_applies_the_coefficients_of_a_real_range(workshop, visit, host):
    with_real_data(workshop)
    file = workshop.example("box-fan")
    succeed(workshop, "build", "--drafts", "--no-pdf", "--as-of", TODAY)
    declared = workshop.results(file, "GWP-total")
    # One CV 600 in an office against one CV 1800 in housing, each on demand control: 70% of
    # 480 m3/h and 33% of 1800 m3/h, read from their curves.
    power = (58 + 40 * (336 - 250) / 230) / (70 + 98 * (594 - 500) / 700)
    ratios = {"A1-A3": 23.2 / 40.4, "A4": 23.2 / 40.4, "A5": 4.2 / 6.4, "B2": 2.4 / 5.8}
    ratios |= {"B6": power, "C1-C4": 19 / 34}
    device = {code: declared[code] * 1800 * ratio for code, ratio in ratios.items()}
    device |= {"B1-B7": device["B2"] + device["B6"], "total": sum(device.values())}
    expected = [device.get(code, 0) for code in declared]

    for width in ("phone", "desktop"):
        page = visit("epd/box-fan/", width, base=host(workshop.root / "site"))
        cells = page.locator("table.results[data-main] tr[data-values]").first.locator(
            "td:not(.unit)"
        )
        printed = cells.all_inner_texts()
        expect(page.locator("#variant option")).to_have_count(12)
        page.select_option("#variant", "CV 600 (480 m³/h), Commercial building, demand control")
        expect(cells).to_have_text([f"{value / 480:.2E}" if value else "0" for value in expected])
        page.get_by_label("Quantity").fill("480")
        page.reload()
        assert list(map(float, cells.all_inner_texts())) == pytest.approx(expected, rel=0.005)
        page.select_option("#variant", "")
        page.get_by_label("Quantity").fill("1")
        expect(cells).to_have_text(printed)
