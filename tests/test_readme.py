"""What the README shows is what the example gives."""

import re

from tests.review.published import commit
from tests.workshop import REPOSITORY

PAGE = (REPOSITORY / "README.md").read_text(encoding="utf-8")
FILE = "declarations/respirators/half-mask.yaml"
SOURCE = (REPOSITORY / FILE).read_text(encoding="utf-8")


def block(language):
    return re.search(rf"```{language}\n(.*?)```", PAGE, re.S)[1]


def test_its_source_is_part_of_the_example():
    lines = iter(SOURCE.splitlines())
    assert all(line in lines for line in block("yaml").splitlines())


def test_its_finding_is_the_one_that_check_gives(workshop):
    workshop.write(FILE, SOURCE.replace("185 g", "155 g"))
    assert block("text") in workshop.run("check", FILE).output


def test_its_comment_is_part_of_what_diff_writes(workshop):
    workshop.write(FILE, SOURCE)
    workshop.run("calc", FILE, "--write")
    commit(workshop.root)
    workshop.write(FILE, SOURCE.replace("0.7 kWh", "1.7 kWh"))
    comment = workshop.run("diff", "main").output
    quoted = re.findall(r"^> (.+)", PAGE, re.M)
    assert quoted and all(line in comment for line in quoted)
