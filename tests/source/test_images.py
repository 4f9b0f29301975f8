import io

import pytest
from PIL import Image

SVG = '<svg xmlns="http://www.w3.org/2000/svg">{}</svg>'


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"product.image": "../../../secret.svg"}, "outside-catalogue"),
        ({"product.image": "link.svg"}, "outside-catalogue"),
        ({"product.image": "https://images.example/a.png"}, "image"),
        ({"product.image": "absent.png"}, "file-unreadable"),
        ({"product.description": "![a](../../../secret.svg)"}, "outside-catalogue"),
        ({"product.description": "![a](https://images.example/a.png)"}, "image"),
    ],
)
def test_an_image_must_be_in_the_catalogue(workshop, changes, rule):
    secret = workshop.root.parent / "secret.svg"
    secret.write_text(SVG.format(""))
    (workshop.root / "declarations/respirators/link.svg").symlink_to(secret)
    assert workshop.findings(workshop.example("half-mask", changes)) == [rule]


def test_a_loop_of_links_does_not_lead_out_of_the_catalogue(workshop):
    """Before Python 3.13, `realpath` gives up at a loop and leaves the links after it alone."""
    secret, folder = workshop.root.parent / "secret.svg", workshop.root / "declarations/respirators"
    secret.write_text(SVG.format(""))
    (folder / "out.svg").symlink_to(secret)
    (folder / "loop").symlink_to("loop")
    (folder / "link.svg").symlink_to("loop/../out.svg")
    source = workshop.example("half-mask", {"product.image": "link.svg"})
    assert workshop.findings(source) in (["file-unreadable"], ["outside-catalogue"])


@pytest.mark.parametrize(
    "content",
    [
        SVG.format('<image href="../../secret.png"/>'),
        SVG.format("<style>@import 'other.css';</style>"),
        SVG.format('<rect fill="url(other.svg#a)"/>'),
        SVG.format("<script>1</script>"),
        '<!DOCTYPE svg [<!ENTITY a "b">]>' + SVG.format("&a;"),
        "not a drawing",
    ],
)
def test_an_svg_must_stand_alone(workshop, content):
    workshop.write("declarations/respirators/half-mask.svg", content)
    assert workshop.findings(workshop.example("half-mask")) == ["image"]


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP"])
def test_half_a_photograph_is_refused(workshop, kind):
    stream = io.BytesIO()
    Image.linear_gradient("L").save(stream, kind)
    file = workshop.example("half-mask", {"product.image": f"photo.{kind}"})
    workshop.write(f"declarations/respirators/photo.{kind}", stream.getvalue())
    assert workshop.findings(file) == []
    workshop.write(f"declarations/respirators/photo.{kind}", stream.getvalue()[:-60])
    assert workshop.findings(file) == ["image"]
