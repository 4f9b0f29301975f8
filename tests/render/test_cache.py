"""Whatever changes, a build with the cache gives the bytes and findings of one without."""

import os
import re
import shutil
from dataclasses import replace
from datetime import date
from importlib.resources import files

import pytest

from epdgen.cache import digests
from epdgen.cache.store import FOLDER, Store
from epdgen.cache.watched import WatchedPackLoader
from epdgen.findings import InputError
from epdgen.render import site
from epdgen.render.cache import libraries, outputs, publisher
from epdgen.render.pdf import Pdf
from epdgen.render.site import BuildOptions, build_site
from tests.review.published import RUBBER, published, succeed
from tests.workshop import TODAY, Workshop

OPTIONS = BuildOptions(as_of=TODAY, drafts=True)
MASK, PART = "declarations/respirators/half-mask.yaml", "part"
SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect width="{}" height="1"/></svg>'
)
FONTS = files("weblate_fonts") / "static/weblate_fonts/source-sans/woff2"
SETTINGS = "extra: {epdgen: {logo: brand/logo.svg, font: brand/text.woff2}}\n"
PACK = "format: 1\nextends: iso14025\ntitle: Own PCR\ncitation: Own PCR 1\n"
RECORDED = "format: 1\npcr: own\nresults: {GWP-total: {unit: kg CO2 eq, A1: 2}}"
SHEET = {"format": 1, "pcr": "en15804-a1", "status": "imported", "declared_unit": "1 kg"}


def snapshot(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def build(workshop, options=OPTIONS):
    """What a user sees, and how many declarations were reused."""
    try:
        built = build_site(workshop.root, workshop.root / "site", options)
    except InputError as error:
        return (error.findings, {}), 0
    return (built.findings, snapshot(workshop.root / "site")), built.reused


def edit(workshop, file, old, new):
    text = (workshop.root / file).read_text()
    assert old in text
    workshop.write(file, text.replace(old, new))


def sheet(workshop, name, **more):
    results = {"GWP": {"unit": "kg CO2 eq", "A1": 2}}
    source = SHEET | {"product": {"name": name}, "owner": "example-safety", "results": results}
    return workshop.write(f"declarations/{name}.yaml", source | more)


def quick_pdf(document, root, settings, *, source, url):
    """Like a PDF, it shows the document, its images, the brand and the print theme."""
    names = [*sorted(publisher.image_files(document)), settings.logo, settings.font]
    shown = [(root / name).read_bytes() for name in names if name]
    shown += snapshot(root / "themes/print").values()
    return Pdf(repr((document, dict(document.language.labels), settings, url, shown)).encode(), ())


@pytest.fixture(scope="module")
def frames():
    return {}


@pytest.fixture
def typeset(monkeypatch, frames):
    """Stands in for the two slow steps, each of which has a test of its own below."""
    names, build_frame = [], site.build_frame

    def set_pdf(document, *arguments, **keywords):
        names.append(document.listing.name)
        return quick_pdf(document, *arguments, **keywords)

    def frame(root, settings):
        if not frames:
            frames[0] = build_frame(root, settings)
        return frames[0][0], []

    monkeypatch.setattr(publisher, "render_pdf", set_pdf)
    monkeypatch.setattr(site, "build_frame", frame)
    return names


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """A published mask, a data sheet, another that it supplies, and a withdrawn one."""
    workshop = Workshop(tmp_path_factory.mktemp("cache") / "catalogue")
    edit(workshop, "organisations/example-safety.yaml", "example-safety.svg", "../brand/owner.svg")
    for name in ("logo", "owner"):
        workshop.write(f"brand/{name}.svg", SVG.format(1))
    workshop.write("brand/text.woff2", (FONTS / "SourceSans3-Regular.ttf.woff2").read_bytes())
    published(workshop)
    workshop.write("mkdocs.yml", SETTINGS)
    workshop.write("pcrs/own/pack.yaml", PACK)
    workshop.write("declarations/part.csv", "Indicator,Unit,A1,A2,A3\nGWP,kg CO2 eq,2,1,1\n")
    sheet(workshop, PART, results="part.csv")
    materials = [{"name": "Part", "mass": "1 kg", "dataset": f"epd:{PART}"}]
    sheet(workshop, "user", results=None, materials=materials)
    sheet(workshop, "own", pcr="own", status="withdrawn", results=None)
    return workshop


@pytest.fixture
def catalogue(original, workshop, typeset):
    """Comes with the cache of one build."""
    shutil.rmtree(workshop.root)
    if not (original.root / FOLDER).exists():
        build(original)
    shutil.copytree(original.root, workshop.root, ignore=shutil.ignore_patterns("*site*"))
    return workshop


def revise(workshop):
    workshop.change(MASK, {"details.valve": "A new valve"})
    succeed(workshop, "publish", "half-mask", "--revise", "--date", TODAY)


def font(workshop):
    workshop.write("brand/text.woff2", (FONTS / "SourceSans3-Semibold.ttf.woff2").read_bytes())


# With how many of the four declarations must be reused all the same.
CHANGES = {
    "source": (lambda w: sheet(w, "own", product={"name": "Other"}), 3),
    "table of a supplier": (lambda w: edit(w, "declarations/part.csv", "2,1", "3,1"), 2),
    "supplier gone": (lambda w: (w.root / "declarations/part.yaml").unlink(), 0),
    "name taken": (lambda w: shutil.copy(w.root / MASK, w.root / "declarations"), 0),
    "number taken": (lambda w: w.example("full-mask", {"registration.number": "EXAMPLE-0001"}), 4),
    "recorded results": (lambda w: w.write("declarations/own.results.yaml", RECORDED), 3),
    "version damaged": (lambda w: edit(w, "published/half-mask/v1.json", "Half", "Whole"), 0),
    "version added": (lambda w: w.write("published/own/v1.json", "{}"), 0),
    "revision": (revise, 3),
    "dataset": (lambda w: w.write("datasets/fix.yaml", RUBBER % 0.021), 0),
    "image": (lambda w: w.write(MASK.replace("yaml", "svg"), SVG.format(2)), 3),
    "organisation": (lambda w: edit(w, "organisations/example-safety.yaml", "GmbH", "AG"), 0),
    "its logo": (lambda w: w.write("brand/owner.svg", SVG.format(2)), 0),
    "pack": (lambda w: edit(w, "pcrs/own/pack.yaml", "Own PCR", "New PCR"), 3),
    "page theme": (lambda w: w.write("themes/site/declaration-head.html", "<!-- -->"), 0),
    "print theme": (lambda w: w.write("themes/print/print.css", "p {}"), 0),
    "language": (lambda w: w.write("languages/en.yaml", "format: 1\ndecimal_mark: ','"), 0),
    "settings": (lambda w: w.write("mkdocs.yml", f"{SETTINGS}site_url: https://x.example"), 0),
    "brand's logo": (lambda w: w.write("brand/logo.svg", SVG.format(2)), 0),
    "font": (font, 0),
    "address": (lambda _: replace(OPTIONS, site_url="https://x.example"), 0),
    "no PDFs": (lambda _: replace(OPTIONS, pdf=False), 0),
    "soon to expire": (lambda _: replace(OPTIONS, as_of=date(2031, 1, 1)), 0),
    "expired": (lambda _: replace(OPTIONS, as_of=date(2040, 1, 1)), 0),
}


@pytest.mark.parametrize("name", CHANGES)
def test_a_change_shows_as_in_a_clean_build(catalogue, name):
    change, least = CHANGES[name]
    before, reused = build(catalogue)
    assert reused == 4
    options = given if isinstance(given := change(catalogue), BuildOptions) else OPTIONS
    after, reused = build(catalogue, options)
    assert after == build(catalogue, replace(options, cache=False))[0] != before
    assert reused >= least


def test_a_new_declaration_leaves_the_others_alone(catalogue):
    sheet(catalogue, "another")
    assert build(catalogue) == (build(catalogue, replace(OPTIONS, cache=False))[0], 4)


def test_drafts_leave_and_return(catalogue):
    catalogue.example("full-mask")
    catalogue.change(MASK, {"details.valve": "A valve not yet published"})
    for drafts in (True, False, True):
        options = replace(OPTIONS, drafts=drafts)
        assert build(catalogue, options)[0] == build(catalogue, replace(options, cache=False))[0]
    assert build(catalogue, replace(OPTIONS, drafts=False))[1] == 3


def test_another_checkout_on_another_day_reuses_everything(catalogue):
    before, _ = build(catalogue)
    clone = catalogue.root.with_name("clone")
    catalogue.root = shutil.copytree(catalogue.root, clone, copy_function=shutil.copyfile)
    shutil.rmtree(clone / "site")
    assert build(catalogue, replace(OPTIONS, as_of=date(2026, 9, 9))) == (before, 4)


def test_a_pdf_outlasts_a_change_that_does_not_reach_it(catalogue, typeset):
    build(catalogue)
    typeset.clear()
    edit(catalogue, "declarations/part.csv", "2,1", "3,1")
    catalogue.write(MASK, (catalogue.root / MASK).read_text() + "\n# A remark\n")
    assert (build(catalogue)[1], sorted(typeset)) == (1, ["part", "user"])


@pytest.mark.parametrize("part", ["package", "dependency", "Pango", "code", "own theme"])
def test_nothing_is_reused_across_versions(catalogue, typeset, monkeypatch, tmp_path, part):
    for name in ("epdgen/site.py", "themes/print.css", "packages/segno-1.dist-info/METADATA"):
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).write_text("1")
    # As some installers do.
    (tmp_path / "themes/print.css").rename(tmp_path / "print.css")
    (tmp_path / "themes/print.css").symlink_to(tmp_path / "print.css")
    monkeypatch.setattr(digests, "_PACKAGE", tmp_path / "epdgen")
    monkeypatch.setattr(outputs, "bundled", tmp_path.joinpath)
    monkeypatch.syspath_prepend(tmp_path / "packages")
    for name in ("program", "environment"):
        monkeypatch.setattr(digests, name, getattr(digests, name).__wrapped__)
    build(catalogue)
    assert build(catalogue)[1] == 4
    if part == "package":
        (tmp_path / "packages/lxml-6.dist-info").mkdir()
    elif part == "dependency":
        (tmp_path / "packages/segno-1.dist-info").rename(tmp_path / "packages/segno-2.dist-info")
    elif part == "Pango":
        monkeypatch.setattr(libraries, "typesetter", lambda: "another")
    else:
        (tmp_path / ("epdgen/site.py" if part == "code" else "themes/print.css")).write_text("2")
    typeset.clear()
    assert (build(catalogue)[1], len(typeset)) == (0, 4)


@pytest.mark.parametrize("file", ["declarations/part.csv", "pcrs/own/pack.yaml", "brand/owner.svg"])
def test_an_edit_during_the_build_is_not_kept_as_the_original(catalogue, monkeypatch, file):
    clean, _ = build(catalogue)
    shutil.rmtree(catalogue.root / FOLDER)
    text, read = (catalogue.root / file).read_text(), publisher.publish_declaration
    edited = text.replace("2,1", "3,1").replace("Own", "New").replace('"1"', '"2"')

    def meddle(watched, *arguments):
        (watched.root / file).exists()
        watched.pack_loader = WatchedPackLoader(catalogue.root)  # as a new worker has it
        catalogue.write(file, edited)
        return read(watched, *arguments)

    with monkeypatch.context() as patch:
        patch.setattr(publisher, "publish_declaration", meddle)
        assert build(catalogue)[0] != clean
    catalogue.write(file, text)
    assert build(catalogue)[0] == clean


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:-1], lambda b: b[:-9] + bytes([b[-9] ^ 1]) + b[-8:]]
)
def test_a_damaged_cache_is_rebuilt(catalogue, damage):
    before, _ = build(catalogue)
    for path in (catalogue.root / FOLDER).glob("[!.]*"):
        path.write_bytes(damage(path.read_bytes()))
    assert build(catalogue) == (before, 0)
    assert build(catalogue) == (before, 4)


def test_an_interrupted_build_keeps_the_site_and_its_own_work(catalogue):
    def interrupt(done, total):
        if done == 2:
            raise KeyboardInterrupt

    (_, before), _ = build(catalogue)
    catalogue.write("brand/logo.svg", SVG.format(2))
    with pytest.raises(KeyboardInterrupt):
        build_site(catalogue.root, catalogue.root / "site", OPTIONS, progress=interrupt)
    assert snapshot(catalogue.root / "site") == before
    assert build(catalogue) == (build(catalogue, replace(OPTIONS, cache=False))[0], 2)


def test_two_builds_at_once_leave_each_other_and_the_cache_sound(catalogue):
    ours, theirs = (replace(OPTIONS, site_url=f"https://{name}.example") for name in "ab")

    def meanwhile(done, total):
        if done == 2:
            build_site(catalogue.root, catalogue.root / "other", theirs)

    build_site(catalogue.root, catalogue.root / "first", ours, progress=meanwhile)
    for folder, options in (("first", ours), ("other", theirs)):
        clean, _ = build(catalogue, replace(options, cache=False))
        assert snapshot(catalogue.root / folder) == clean[1] == build(catalogue, options)[0][1]


def test_an_entry_places_nothing_outside_the_site(tmp_path):
    for address in ("../x", "/x", "a/../../x", "a\\..\\x", "C:x", "epd/a..b/x"):
        Store(tmp_path).write("page", None, {address: b""})
    assert [stored.files for stored in Store(tmp_path).read("page")] == [{"epd/a..b/x": b""}]


def test_stale_entries_are_pruned_and_nothing_else(catalogue):
    def kinds():
        return sorted(re.split("[-.]", path.name)[0] for path in cache.glob("[!.]*"))

    cache = catalogue.root / FOLDER
    build(catalogue)
    build(catalogue, replace(OPTIONS, pdf=False))
    abandoned = catalogue.root / catalogue.write(f"{FOLDER}/.data.{'0' * 32}.7.partial", "")
    os.utime(abandoned, (0, 0))
    catalogue.write(f"{FOLDER}/mine.txt", "")
    (catalogue.root / "declarations/own.yaml").unlink()
    catalogue.write("datasets/more.yaml", "format: 1")
    build(catalogue)
    assert kinds() == ["answers", "data", "frame", "listings", "mine", *["page"] * 4, *["pdf"] * 3]
    assert not abandoned.exists()


@pytest.mark.parametrize("link", [False, True])
def test_a_build_goes_on_without_its_cache_but_a_shard_cannot(catalogue, tmp_path, link):
    (tmp_path / "elsewhere").mkdir()
    cache = catalogue.root / FOLDER
    shutil.rmtree(cache)
    cache.symlink_to(tmp_path / "elsewhere") if link else cache.touch()
    result = catalogue.run("build", "--jobs", 1)
    assert (result.exit_code, "Not all was kept" in result.stderr) == (0, True)
    assert catalogue.run("build", "--jobs", 1, "--shard", "1/1").exit_code == 2
    assert not list((tmp_path / "elsewhere").iterdir())


def test_the_frame_follows_the_content(workshop):
    sheet(workshop, PART)
    options = replace(OPTIONS, pdf=False)
    workshop.write("content/about.md", "# About\n\nOld. [Link](gone.md)")
    first, _ = build(workshop, options)
    assert build(workshop, options) == (first, 1)
    workshop.write("content/about.md", "# About\n\nNew.")
    after, reused = build(workshop, options)
    assert after == build(workshop, replace(options, cache=False))[0] != first
    assert reused == 1


def test_three_shards_give_the_bytes_of_one_build(workshop, tmp_path):
    """With real PDFs, each shard in a checkout of its own, as in the workflow."""
    for name in "abcd":
        sheet(workshop, name)
    original, counts = workshop.root, []
    for index in (1, 2, 3):
        workshop.root = shutil.copytree(original, tmp_path / f"shard-{index}")
        line = succeed(workshop, "build", "--jobs", 1, "--shard", f"{index}/3").splitlines()[-1]
        counts.append(
            int(re.fullmatch(rf"Shard {index}/3 cached .*: (\d) built, 0 reused.", line)[1])
        )
        assert not (workshop.root / "site").exists()
    for index in (1, 2, 3):
        shutil.copytree(tmp_path / f"shard-{index}" / FOLDER, original / FOLDER, dirs_exist_ok=True)
    workshop.root = original
    assert sum(counts) == 4 and all(counts)
    succeed(workshop, "build", "--shard", "1/3")  # prunes no other's share
    assert "0 built, 4 reused" in succeed(workshop, "build")
    succeed(workshop, "build", "--no-cache", "--jobs", 2, "--out", "clean")
    assert snapshot(original / "site") == snapshot(original / "clean")
    assert len(list(original.glob("site/epd/*/*.pdf"))) == 4
