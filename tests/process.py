"""epdgen as a process of its own, for what cannot be tried inside the tests' process."""

import os
import resource
import subprocess
import sys

from tests.workshop import REPOSITORY


def start(root, *arguments, caps=None, before=""):
    """`caps` are by the names in `resource`. `before` is Python that runs first."""

    def cap():
        for name, most in (caps or {}).items():
            resource.setrlimit(getattr(resource, f"RLIMIT_{name}"), (most, most))

    # As for the installed command, the current folder is not searched for modules.
    program = f"import sys\ndel sys.path[0]\n{before}\nfrom epdgen.cli import main\nmain()"
    return subprocess.Popen(
        [sys.executable, "-B", "-c", program, *map(str, arguments)],
        cwd=root,
        env=os.environ | {"PYTHONPATH": str(REPOSITORY)},
        preexec_fn=cap,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )


def finish(process):
    """The exit code, and all that was printed."""
    said, _ = process.communicate()
    return process.returncode, said


def run(root, *arguments, **options):
    return finish(start(root, *arguments, **options))
