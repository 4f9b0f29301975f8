"""A catalogue as it was at a Git revision, read as data: no hook, filter or driver is run."""

import os
import re
import shlex
import subprocess
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from epdgen.findings import InputError, UsageError
from epdgen.source.text import locate, read_bytes

_LFS = re.compile(rb"version https://git-lfs\S+\noid sha256:([0-9a-f]{64})\n")
_LINK = b"120000"


def extract(root: Path, revision: str, target: Path) -> str:
    """Write the files that `root` held then into `target`; returns the commit's short name."""
    commit = _resolve(root, revision)
    listing = _git(root, "ls-tree", "-r", "-z", commit).stdout.split(b"\0")[:-1]
    entries = []
    for line in listing:
        about, _, name = line.partition(b"\t")
        mode, kind, blob = about.split()
        file = os.fsdecode(name)
        # No catalogue reads hidden files, and this leaves out `..` and `.git` too.
        if re.search(r"(^|[/\\])[./\\]|^[A-Za-z]:", file):
            continue
        if kind == b"commit" and (root / file / ".git").exists():
            extract(root / file, blob.decode(), target / file)
        elif kind == b"blob":
            entries.append((mode == _LINK, file, blob))
    entries.sort()  # links last, so that nothing is written through one
    wanted = b"".join(blob + b"\n" for *_, blob in entries)
    stream, start = _git(root, "cat-file", "--batch", given=wanted).stdout, 0
    for link, file, _ in entries:
        end = stream.find(b"\n", start)
        header = stream[start:end].split() if end > 0 else []
        if len(header) != 3:
            raise UsageError(
                f"This clone lacks the content of {file} at `{revision}`. "
                "Fetch it with: git fetch --refetch --no-filter origin"
            )
        start = end + int(header[2]) + 2
        _write(target, file, stream[end + 1 : start - 1], link, root)
    # A licensed database is often kept out of Git, and then it is the same on both sides.
    ignored = _git(root, "ls-files", "-z", "-o", "-i", "--exclude-standard", "--", "datasets")
    for file in map(os.fsdecode, ignored.stdout.split(b"\0")[:-1]):
        with suppress(InputError):
            _write(target, file, read_bytes(locate(root, file), file), False, root)
    return commit[:7]


def last_content(root: Path, file: str) -> tuple[str, bytes] | None:
    """The last commit of this branch that added or changed a file, and the file as it was there.

    Nothing where there is no Git, no repository or no such commit.
    """
    with suppress(UsageError):
        options = ("-1", "--format=%h", "--no-show-signature", "--no-renames", "--diff-filter=AM")
        log = _git(root, "log", *options, "HEAD", "--", f":(literal){file}")
        if commit := log.stdout.decode(errors="replace").strip():
            return commit, _git(root, "cat-file", "blob", f"{commit}:./{file}").stdout
    return None


def _write(target: Path, file: str, content: bytes, link: bool, root: Path) -> None:
    path = target / file
    if not path.parent.resolve().is_relative_to(target.resolve()) or os.path.lexists(path):
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    if link:
        with suppress(OSError, ValueError):  # a source that needs it then has a finding
            path.symlink_to(os.fsdecode(content))
        return
    today = root / file
    if (pointer := _LFS.match(content)) and today.is_file() and not today.is_symlink():
        held = today.read_bytes()
        content = held if sha256(held).hexdigest().encode() == pointer[1] else content
    path.write_bytes(content)


def _resolve(root: Path, revision: str) -> str:
    inside = _git(root, "rev-parse", "--is-shallow-repository")
    if inside.returncode:
        said = inside.stderr.decode(errors="replace").strip()
        raise UsageError(
            f"`diff` needs a Git repository, and Git says:\n{said}\n"
            'If there is none yet: git init && git add . && git commit -m "Start the catalogue"'
        )
    if commit := _commit(root, revision):
        return commit
    unknown = f"Git knows no revision `{revision}`"
    base = re.split(r"[~^]", revision)[0]
    if not _commit(root, "HEAD"):
        raise UsageError(f"{unknown}: there is no commit yet. Make one: git add . && git commit")
    if _commit(root, f"origin/{revision}"):
        raise UsageError(f"{unknown}. Run: epdgen diff {shlex.quote(f'origin/{revision}')}")
    shallow = inside.stdout.strip() == b"true"
    fetch = "git fetch --unshallow --tags origin" if shallow else "git fetch --tags origin"
    if not _commit(root, base):
        fetch += " '+refs/heads/*:refs/remotes/origin/*'"
    if shallow:
        raise UsageError(
            f"{unknown}, as this clone is shallow. Run: {fetch}\n"
            "In GitHub Actions give the checkout `fetch-depth: 0`; in GitLab set `GIT_DEPTH: 0`."
        )
    raise UsageError(
        f"{unknown}. See what there is with `git log --oneline --all`, or run: {fetch}"
    )


def _commit(root: Path, revision: str) -> str:
    found = _git(root, "rev-parse", "--verify", "-q", "--end-of-options", f"{revision}^{{commit}}")
    name = found.stdout.decode(errors="replace").strip()
    return name if re.fullmatch("[0-9a-f]+", name) and not found.returncode else ""


def _git(root: Path, *arguments: str, given: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    # A partial clone would otherwise fetch what it lacks.
    offline = os.environ | {"GIT_NO_LAZY_FETCH": "1", "GIT_ALLOW_PROTOCOL": "none"}
    command = ["git", "-c", "core.fsmonitor=false", *arguments]
    try:
        return subprocess.run(command, cwd=root, input=given, capture_output=True, env=offline)
    except FileNotFoundError as error:
        raise UsageError("`diff` needs Git, which is not installed.") from error
