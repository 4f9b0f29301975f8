"""Organisations, plants and people."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, ClassVar

from epdgen.source.records import Record
from epdgen.source.values import ImageFile, Markdown, WebAddress


@dataclass(frozen=True, kw_only=True)
class Party(Record):
    name: str = ""
    address: Annotated[str, "The postal address, on one line."] = ""
    email: str = ""
    phone: str = ""
    website: WebAddress = ""
    logo: ImageFile | None = None
    uuid: Annotated[str, "Of its contact data set in ILCD+EPD, where a database has one."] = ""


@dataclass(frozen=True, kw_only=True)
class Person(Party):
    shorthand: ClassVar[str] = "name"
    organisation: str = ""
    signature: ImageFile | None = None

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.name, self.organisation)))


@dataclass(frozen=True, kw_only=True)
class Plant(Record):
    shorthand: ClassVar[str] = "id"
    id: Annotated[str, "Names a plant that a file in organisations/ describes."] = ""
    name: str = ""
    address: Annotated[str, "Where the plant is."] = ""
    country: Annotated[str, "Its ISO 3166 code, such as DE."] = ""

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.name, self.address, self.country)))


@dataclass(frozen=True, kw_only=True)
class Organisation(Party):
    shorthand: ClassVar[str] = "id"
    id: Annotated[str, "Names the file organisations/<id>.yaml."] = ""
    contact: Annotated[str, "Whom to ask about the declarations."] = ""
    description: Annotated[Markdown, "What the organisation does, and its certifications."] = ""
    plants: Annotated[Mapping[str, Plant], "Its plants, by id."] = field(default_factory=dict)
