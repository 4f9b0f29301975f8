"""One declaration's life, in a real Git repository."""

import json
import re

from tests.review.published import RUBBER, VERIFIED, commit, succeed, with_real_data

POWER = "processes.0.inputs.0.amount"


def test_from_draft_to_withdrawal(workshop):
    def run(*arguments, code=0):
        result = workshop.run(*arguments)
        assert result.exit_code == code, result.output
        print(f"$ epdgen {' '.join(arguments)}\n{result.output}")  # noqa: T201 - read it with -s
        return result.output

    def verdict():
        (row,) = json.loads(succeed(workshop, "diff", "HEAD", "--format", "json"))["declarations"]
        return row["change"], row["reverify"]

    def page(folder=""):
        html = (workshop.root / "site/epd/half-mask" / folder / "index.html").read_text()
        return " ".join(re.sub("<[^>]*>", " ", html).split())

    with_real_data(workshop)
    workshop.write(".gitignore", "/site/\n")
    commit(workshop.root)

    file = workshop.example("half-mask")
    assert "Added, with status draft." in run("diff", "HEAD")
    assert verdict() == ("added", False)
    commit(workshop.root)

    workshop.change(file, VERIFIED)
    assert "Run `epdgen publish half-mask`" in run("check", code=1)
    assert "version 1 of 2026-03-02, valid until 2031-02-20" in run("publish", "half-mask")
    assert "Version 1 of 2026-03-02 is published, verified on 2026-02-20." in run("diff", "HEAD")
    assert verdict() == ("changed", False)
    commit(workshop.root)

    # 0.05 kWh more, at 0.7 kg CO2 eq each, on 3.289.
    workshop.change(file, {POWER: "0.75 kWh"})
    said = run("check", code=1)
    assert "from 3.289 to 3.324 kg CO2 eq (+1.1%)" in said
    assert all(f"`epdgen publish half-mask --{way}`" in said for way in ("keep", "revise"))
    run("publish", "half-mask", "--keep")
    run("check", "--strict", "--as-of", "2026-06-01")
    said = run("diff", "HEAD")
    assert "| GWP-total, kg CO2 eq | 3.289 | 3.324 | +1.1% | Moulding and assembly" in said
    assert "Version 1 is kept" in said
    assert verdict() == ("changed", False)
    run("build", "--no-pdf")
    assert "3.29E+00" in page() and "3.32E+00" not in page()
    commit(workshop.root)

    # 0.185 kg of rubber, at 0.01 mol more each, on 0.007096; and 0.00005 from the last step.
    workshop.write("datasets/update.yaml", RUBBER % "0.03")
    assert "from 0.007096 to 0.008996 mol H+ eq (+26.8%)" in run("check", code=1)
    said = run("diff", "HEAD")
    assert "**It must be verified again.** Against version 1 of 2026-03-02:" in said
    assert "| 0.007146 | 0.008996 | +25.9% | the dataset Silicone rubber |" in said
    assert verdict() == ("changed", True)
    run("build", "--no-pdf", code=1)
    run("publish", "half-mask", "--keep", code=1)
    assert "needs a new verification" in run("publish", "half-mask", "--revise", code=1)

    workshop.change(file, {"verification.date": "2026-09-01"})
    assert "AP +26.8%" in run("publish", "half-mask", "--revise", "--date", "2026-09-15")
    assert "and names one of 2026-09-01" in run("diff", "HEAD")
    run("build", "--no-pdf")
    assert "Date of revision 2026-09-15" in page() and "9.00E-03" in page()
    assert "The background data were updated." in page()
    first = page("v1")
    assert "superseded on 2026-09-15" in first and "7.10E-03" in first and "9.00E-03" not in first
    commit(workshop.root)

    reason = {"registration.withdrawn": "2026-11-30", "registration.withdrawal": "Discontinued."}
    workshop.change(file, {"status": "withdrawn", "product.name": "Old mask", **reason})
    assert "It is withdrawn. Its page stays, marked as such." in run("diff", "HEAD")
    assert verdict() == ("changed", False)
    for path in (*workshop.root.glob("datasets/*"), *workshop.root.rglob("half-mask.results.yaml")):
        path.unlink()
    run("check", "--strict")
    run("build", "--no-pdf")
    assert "It was withdrawn on 2026-11-30. Discontinued." in page() and "9.00E-03" in page()
    assert "Fictional Certification" not in page()
    assert "Half mask HM-200" in page("v1") and "7.10E-03" in page("v1")
    assert "This declaration is withdrawn" in page("v2")
