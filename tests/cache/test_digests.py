from epdgen.cache.digests import path_digest


def test_a_loop_of_links_does_not_lead_to_a_file_outside(tmp_path):
    root, secret = tmp_path.resolve() / "catalogue", tmp_path / "secret"
    root.mkdir()
    (root / "out").symlink_to(secret)
    (root / "loop").symlink_to("loop")
    (root / "link").symlink_to("loop/../out")
    secret.write_text("one")
    before = path_digest(str(root), "link")
    secret.write_text("another")
    assert path_digest(str(root), "link") == before
