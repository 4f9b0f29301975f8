import re
import subprocess
import sys

from tests.workshop import REPOSITORY


def test_the_reference_is_current():
    # In a process of its own, since other tests register rules and parts.
    code = (
        "from scripts.reference import FOLDER, pages; "
        "kept = {path.name: path.read_text(encoding='utf-8') for path in FOLDER.iterdir()}; "
        "print(*sorted({name for name, _ in kept.items() ^ pages().items()}))"
    )
    run = subprocess.run(
        [sys.executable, "-c", code], cwd=REPOSITORY, capture_output=True, text=True
    )
    assert (run.returncode, run.stdout.split()) == (0, []), "Run `python -m scripts.reference`."


def test_every_link_in_the_manual_leads_somewhere():
    broken = [
        (page.name, target)
        for page in (REPOSITORY / "README.md", *(REPOSITORY / "docs").rglob("*.md"))
        for target in re.findall(r"\]\(([^):#]+)[#)]", page.read_text(encoding="utf-8"))
        if not (page.parent / target).exists()
    ]
    assert broken == []
