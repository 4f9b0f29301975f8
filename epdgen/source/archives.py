"""Zip files, read in memory and within limits. Nothing is ever unpacked to disk."""

import io
import zipfile
import zlib

from epdgen.findings import Finding, InputError, Place
from epdgen.source.text import MAX_BYTES

MAX_MEMBERS = 100_000

_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, OSError, NotImplementedError)


def is_zip(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06"))


class Archive:
    def __init__(self, content: bytes, file: str, limit: int) -> None:
        """`limit` is for all members together, unpacked."""
        self.file = file
        if content.count(b"PK\x01\x02") > MAX_MEMBERS:
            raise self._refusal("limit", f"holds more than the limit of {MAX_MEMBERS} files")
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(content))
        except _DAMAGE as error:
            raise self._refusal("archive", "is damaged or incomplete") from error
        self._members = {
            member.filename.replace("\\", "/"): member
            for member in self._zip.infolist()
            if not member.filename.endswith("/")
        }
        if sum(member.file_size for member in self._zip.infolist()) > limit:
            raise self._refusal("limit", f"unpacks to more than the limit of {limit // 2**20} MiB")

    @property
    def names(self) -> list[str]:
        return sorted(self._members)

    def read(self, name: str) -> bytes:
        member = self._members[name]
        if member.file_size > MAX_BYTES:
            reason = f"holds `{name}`, which is larger than the limit of {MAX_BYTES // 2**20} MiB"
            raise self._refusal("limit", reason)
        if member.flag_bits & 1:
            raise self._refusal("archive", "is protected by a password")
        # With other methods, the size that a member states does not bound the memory it takes.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise self._refusal("archive", "is compressed by another method than Deflate")
        try:
            with self._zip.open(member) as stream:
                return stream.read(member.file_size + 1)
        except _DAMAGE as error:
            raise self._refusal("archive", f"is damaged at `{name}`") from error

    def _refusal(self, rule: str, reason: str) -> InputError:
        return InputError(Finding(Place(self.file), rule, f"The file {reason}."))
