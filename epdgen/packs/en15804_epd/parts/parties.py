from collections.abc import Iterator

from epdgen.document.composer import Composer, part
from epdgen.document.structure import Block, Fact, Facts, Image
from epdgen.model.parties import Party
from epdgen.pcr.options import Options


@part("contacts")
def contacts(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """How to reach the operator, the publisher, the owner, the LCA practitioner and, once it is
    published, those who verified it. Logos that the cover lacks come with them."""
    declaration, language = composer.calculation.declaration, composer.language
    verification = declaration.verification
    parties: dict[str, Party | None] = {
        language("Programme operator"): declaration.registration.operator,
        language("Publisher"): declaration.details["publisher"],
        language("Declaration owner"): declaration.owner,
        language("Manufacturer"): declaration.details["manufacturer"],
        language("LCA practitioner"): declaration.study.practitioner,
    }
    if declaration.status == "published":
        parties[language("Verifier")] = verification.verifier
        parties[language("Internal auditor")] = verification.auditor
    rows = []
    for role, party in parties.items():
        if not isinstance(party, Party):
            continue
        reach = (getattr(party, "contact", ""), party.email, party.phone, party.website)
        if party.address or any(reach):
            named = (party.name, getattr(party, "organisation", ""), party.address)
            rows.append(Fact(role, ", ".join(filter(None, (*named, *reach)))))
        if party.logo and party is not declaration.owner:
            rows.append(Fact(language("Logo"), Image(party.logo.file, party.name)))
    if rows:
        yield Facts(tuple(rows), caption)


@part("signatures")
def signatures(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The signature of the LCA practitioner. Once it is published, also those of the verifier and
    the auditor, and the `details.approvals`."""
    declaration, language = composer.calculation.declaration, composer.language
    published = declaration.status == "published"
    people = {language("LCA practitioner"): declaration.study.practitioner}
    if published:
        people[language("Verifier")] = declaration.verification.verifier
        people[language("Internal auditor")] = declaration.verification.auditor
    signed = [(role, str(item), item.signature) for role, item in people.items() if item.signature]
    if published:
        approvals = declaration.details["approvals"] or ()
        signed += [(item["role"], item["name"] or "", item["signature"]) for item in approvals]
    rows = []
    for role, name, signature in signed:
        description = language("Signature of {name}", name=name or role)
        rows.append(Fact(role, Image(signature.file, description, name) if signature else name))
    if rows:
        yield Facts(tuple(rows), caption)
