import os
import subprocess
import sys
import zipfile

from tests.workshop import REPOSITORY


def test_the_wheel_works_away_from_the_checkout_in_an_awkward_place(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=REPOSITORY, capture_output=True, check=True)
    installed, catalogue = tmp_path / "installed", tmp_path / "my catalogue é"
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(installed)
    plain = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    environment = os.environ | plain | {"PYTHONPATH": str(installed)}

    def python(*arguments, cwd=catalogue):
        run = subprocess.run(
            [sys.executable, *arguments], cwd=cwd, env=environment, capture_output=True
        )
        assert run.returncode == 0, run.stderr.decode(errors="replace")
        return run.stdout.decode(errors="replace")

    python("-m", "epdgen", "init", catalogue, cwd=tmp_path)
    assert str(installed) in python("-c", "import epdgen.files as f; print(f.bundled('themes'))")
    assert " 0 errors" in python("-m", "epdgen", "check")
    python("-m", "epdgen", "build", "--no-pdf")
    assert (catalogue / "site/epd/half-mask/index.html").is_file()
