"""The recipe of every example is replaced by marker words, and the site searched for them."""

import re
import zipfile
from io import BytesIO

from pypdf import PdfReader

from epdgen.catalogue.folder import CatalogueFolder, name_of
from tests.workshop import REPOSITORY, TODAY, plain_yaml

SECRET, PUBLIC = "Zqsecret", "Zqpublic"
LEAK = re.compile(rf"({SECRET}|(?<![\d.])73\s?919(?!\d)).{{0,60}}", re.IGNORECASE)


def hide_records(line):
    data = line.get("data", {})
    data = {"kind": data} if isinstance(data, str) else data
    line["data"] = data | {"source": f"{SECRET}source", "evidence": f"{SECRET}evidence"}
    if "recycled" in line:
        line["recycled"]["evidence"] = f"{SECRET}evidence"


def marked_prose(value):
    if isinstance(value, dict):
        return {key: marked_prose(item) for key, item in value.items()}
    if isinstance(value, list):
        return list(map(marked_prose, value))
    return f"{value} {SECRET}report" if value and len(value.split()) > 3 else value


def cover(source, name, alias):
    """The printed content must go on covering a material that is renamed."""
    for constituent in source.get("details", {}).get("content", {}).get("materials", ()):
        names = constituent.get("covers", [constituent["name"]])
        if name in names:
            constituent["covers"] = [alias if each == name else each for each in names]


def plant(source):
    names = source.setdefault("background", {})

    def hide_dataset(line, default=None):
        if dataset := line.get("dataset", default):
            name, at, module = dataset.partition("@")
            alias = f"{SECRET}dataset{len(names)}"
            names[alias], line["dataset"] = names.get(name, name), alias + at + module

    for material in (*source.get("materials", ()), *source.get("packaging", ())):
        hide_records(material)
        material["supplier"] = f"{SECRET}supplier"
        hide_dataset(material)
        for leg in material.get("transport", ()):
            leg["distance"] = "73919 km"
            hide_dataset(leg, leg["mode"])
    # A hazardous material must be named, and so cannot be confidential.
    for material in [item for item in source.get("materials", ()) if "hazard" not in item][:1]:
        cover(source, material["name"], f"{SECRET}material")
        material |= {"confidential": True, "function": "Binder"}
        material |= {"name": f"{SECRET}material", "cas": f"{SECRET}cas"}
    processes = (*source.get("processes", ()), *source.get("unit_processes", {}).values())
    for number, process in enumerate(processes):
        hide_records(process)
        process["name"] = f"{SECRET}process{number}"
        for line in (*process.get("inputs", ()), *process.get("waste", ())):
            line["name"] = f"{SECRET}line"
    source["report"] = marked_prose(source.get("report", {}))
    source["product"]["name"] = f"{PUBLIC} product"
    return source


def texts(content):
    """All that a file holds, through PDFs, their attachments and archives."""
    if content.startswith(b"%PDF"):
        reader = PdfReader(BytesIO(content))
        yield from (page.extract_text() for page in reader.pages)
        # The tags, the links and the metadata.
        yield " ".join(repr(reader.get_object(number)) for number in reader.xref_objStm)
        yield reader.root_object["/Metadata"].get_data().decode()
        for (attached,) in reader.attachments.values():
            yield from texts(attached)
    elif content.startswith(b"PK"):
        with zipfile.ZipFile(BytesIO(content)) as archive:
            for name in archive.namelist():
                yield name
                yield from texts(archive.read(name))
    else:
        yield content.decode(errors="ignore")


def test_no_private_word_reaches_any_built_file(workshop):
    catalogue = CatalogueFolder(REPOSITORY)
    examples = [file for file in catalogue.files if not catalogue.member(file)]
    for original in examples:
        file = workshop.example(name_of(original))
        workshop.write(file, plant(plain_yaml(workshop.root / file)))
        workshop.write(file, f"# {SECRET}comment\n{(workshop.root / file).read_text()}")
    result = workshop.run("build", "--drafts", "--as-of", TODAY)
    assert result.exit_code == 0, result.output

    site = workshop.root / "site"
    built = {
        path.relative_to(site).as_posix(): "\n".join(texts(path.read_bytes()))
        for path in site.rglob("*")
        if path.is_file()
    }
    leaks = {name: found[0] for name, text in built.items() if (found := LEAK.search(name + text))}
    assert leaks == {}
    # The same search does find a public word.
    for name in map(name_of, examples):
        assert PUBLIC in built[f"epd/{name}/index.html"]
        assert PUBLIC in built[f"epd/{name}/{name}.pdf"]
