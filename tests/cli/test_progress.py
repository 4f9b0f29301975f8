import io
import sys

from epdgen.cli._progress import showing_progress


class Terminal(io.StringIO):
    def isatty(self):
        return True


def shown(monkeypatch, stream, total):
    monkeypatch.setattr(sys, "stderr", stream)
    with showing_progress() as progress:
        for done in range(total + 1):
            progress(done, total)
    return stream.getvalue()


def test_a_log_gets_a_plain_line_for_each_tenth(monkeypatch):
    lines = [f"Building: {done} of 200\n" for done in range(0, 201, 20)]
    assert shown(monkeypatch, io.StringIO(), 200) == "".join(lines)
    assert shown(monkeypatch, io.StringIO(), 3) == ""


def test_a_terminal_gets_a_bar_on_one_line(monkeypatch):
    text = shown(monkeypatch, Terminal(), 3)
    assert (text.count("\n"), "1/3" in text, "####]  3/3" in text) == (1, True, True)
    assert shown(monkeypatch, Terminal(), 0) == ""
