import os
import re
import subprocess
import sys
from http.client import HTTPConnection

import pytest
from playwright.sync_api import expect

from tests.workshop import REPOSITORY

PATIENCE = 60_000  # milliseconds; a rebuild may share its core


@pytest.fixture
def served(workshop):
    """The source that is previewed, and the server's port."""
    file = workshop.example("half-mask")
    command = [sys.executable, "-m", "epdgen", "serve", "--port", "0"]
    environment = os.environ | {"PYTHONPATH": str(REPOSITORY)}
    with subprocess.Popen(
        command, cwd=workshop.root, env=environment, stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            line = next(line for line in server.stdout if line.startswith("Serving"))
            yield file, int(re.search(r"http://127\.0\.0\.1:(\d+)/", line)[1])
            assert server.poll() is None
        finally:
            server.terminate()
    assert server.returncode == 0


def test_the_page_follows_each_save_and_survives_broken_files(workshop, served, browser):
    file, port = served
    page = browser.new_page()
    page.goto(f"http://127.0.0.1:{port}/epd/half-mask/")
    title, findings = expect(page.locator("h1")), expect(page.locator("#findings"))
    workshop.change(file, {"product.name": "Renamed"})
    title.to_have_text("Renamed", timeout=PATIENCE)

    sound = (workshop.root / file).read_text()
    workshop.write(file, "format: 1\nproduct: [<b>")
    findings.to_contain_text(f"{file}:", timeout=PATIENCE)
    title.to_have_text("Renamed")
    workshop.write("themes/site/home.html", "{% if %}")
    findings.to_contain_text("themes/site/home.html:1", timeout=PATIENCE)

    workshop.write("themes/site/home.html", "")
    workshop.write(file, sound.replace("Renamed", "Mended"))
    title.to_have_text("Mended", timeout=PATIENCE)
    expect(page.locator("#findings .error")).to_have_count(0)
    assert not (workshop.root / "site").exists()


def test_only_the_site_is_served_and_only_under_a_local_name(workshop, served):
    file, port = served

    def status(path, host="localhost"):
        connection = HTTPConnection("127.0.0.1", port)
        connection.request("GET", path, headers={"Host": f"{host}:{port}"})
        return connection.getresponse().status

    assert status("/catalogue.json") == 200
    assert status("/catalogue.json", "elsewhere.example") == 403
    assert (status(f"/{file}"), status(f"/../../../../../{workshop.root / file}")) == (404, 404)
    taken = workshop.run("serve", "--port", port)
    assert (taken.exit_code, "--port" in taken.output) == (2, True)
