import os
import signal
from pathlib import Path

import pytest

from epdgen import workers
from epdgen.findings import UsageError
from epdgen.workers import cores, run_all

_hoard = []


@pytest.fixture(autouse=True)
def importable(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[1])


def start():
    return work


def work(file):
    if file == "fatal.yaml":
        os.kill(os.getpid(), signal.SIGKILL)
    if file == "bug.yaml":
        raise KeyError("surprise")
    if file == "large.yaml":
        _hoard.append(b"x" * (workers._peak_memory() + workers._GROWTH))
    return os.getpid()


def test_every_file_is_done_once_and_no_worker_outlives_its_span(monkeypatch):
    monkeypatch.setattr(workers, "_LIFESPAN", 5)
    files = [str(number) for number in range(13)]
    results = list(run_all(start, files, 2))
    assert sorted(file for file, _ in results) == sorted(files)
    by = [process for _, process in results]
    assert len(set(by)) > 2 and os.getpid() not in by
    assert max(map(by.count, set(by))) == 5


def test_a_worker_that_has_grown_is_replaced():
    by = dict(run_all(start, ["a", "large.yaml", "b", "c", "d"], 1))
    assert by["a"] == by["large.yaml"] != by["b"] == by["d"]


def test_a_dead_worker_is_reported_with_its_declaration():
    with pytest.raises(UsageError, match=r"worker on fatal\.yaml died \(Killed"):
        list(run_all(start, [*"abcde", "fatal.yaml", *"fghij"], 2))


def test_a_bug_names_its_declaration_and_its_line():
    with pytest.raises(RuntimeError, match=r"(?s)On bug\.yaml.*in work.*surprise"):
        list(run_all(start, ["bug.yaml"], 1))


VERSION_1 = {"cpu/cpu.cfs_period_us": "100000\n"}


@pytest.mark.parametrize(
    ("group", "files", "expected"),
    [
        ("0::/", {}, 64),
        ("0::/", {"cpu.max": "max 100000\n"}, 64),
        ("0::/", {"cpu.max": "250000 100000\n"}, 3),
        ("0::/", {"cpu.max": "10000 100000\n"}, 1),
        ("0::/a/b", {"a/cpu.max": "400000 100000\n", "a/b/cpu.max": "800000 100000\n"}, 4),
        ("3:cpu,cpuacct:/docker/1", VERSION_1 | {"cpu/cpu.cfs_quota_us": "200000\n"}, 2),
        ("3:cpu:/", VERSION_1 | {"cpu/cpu.cfs_quota_us": "-1\n"}, 64),
    ],
)
def test_a_container_s_quota_limits_the_cores(tmp_path, monkeypatch, group, files, expected):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(64), raising=False)
    placed = {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    for name, text in (placed | {"proc/self/cgroup": f"{group}\n"}).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert cores(tmp_path) == expected


def test_a_check_in_several_processes_says_what_one_says(workshop):
    workshop.example("half-mask", {"product.mass": "heavy"})
    for number in range(80):
        workshop.write(f"declarations/{number}.yaml", f"format: {number + 2}")
    one, two = (workshop.run("check", "--jobs", jobs, "--format", "json") for jobs in (1, 2))
    assert (two.exit_code, two.stdout) == (1, one.stdout)
    assert two.stdout.count('"severity": "error"') == 81
