"""What counts as a new verification, and which statements only a new one can change."""

from collections.abc import Iterator, Sequence
from datetime import date

from epdgen.calculate.calculation import Calculation
from epdgen.model.declaration import Verification
from epdgen.versions.published import Version


def last_verified(versions: Sequence[Version]) -> Version:
    """Triggers are measured from here, so that small revisions cannot add up unseen."""
    verified = versions[0]
    for version in versions[1:]:
        if _follows(version.verified, verified):
            verified = version
    return verified


def is_verified_again(day: date | None, versions: Sequence[Version]) -> bool:
    """A report that is older than what it replaces cannot be about the replacement."""
    return bool(day and _follows(day, last_verified(versions)) and day >= versions[-1].date)


def _follows(day: date | None, version: Version) -> bool:
    return day is not None and day > max(version.date, version.verified or date.min)


def verified_by(verification: Verification) -> str:
    """Without addresses, which may change while the verifier stays the same."""
    named = (verification.verifier, verification.auditor, verification.accreditation)
    return ", ".join(filter(None, (verification.route, *map(str, named))))


def changed_claims(calculation: Calculation, version: Version) -> Iterator[str]:
    """A sentence for each change to what the version says of its verification and validity."""
    declaration, listing = calculation.declaration, version.document.get("listing")
    listing = listing if isinstance(listing, dict) else {}
    verification = declaration.verification
    if version.verified_by:
        before, now = version.verified_by, verified_by(verification)
    else:  # the record of edition 1 has only the name, after any "Internal verifier, "
        before, now = str(listing.get("verification", "")), str(verification.verifier)
        before = now if before.endswith(f", {now}") and verification.route == "internal" else before
    if before and before != now:
        yield f"The verifier changes from “{before}” to “{now}”."
    issued = declaration.registration.published
    if (first := listing.get("published")) and str(issued) != first:
        yield f"The date of first issue changes from {first} to {issued or 'none'}."
    end = calculation.valid_until
    if (last := listing.get("valid_until")) and (end is None or str(end) > str(last)):
        yield f"The end of validity moves from {last} to {end or 'no date'}."
