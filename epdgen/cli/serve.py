import signal
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from pathlib import Path

import click

from epdgen.cli import _options
from epdgen.findings import Finding


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@click.option("--pdf", is_flag=True, help="Make the PDFs too, which is slower.")
@_options.as_of
def command(port: int, pdf: bool, as_of: date) -> None:
    """Preview the site with its drafts, on this computer only.

    Pages reload when a file is saved, and show the findings.
    """
    from epdgen.render.preview import Preview
    from epdgen.render.site import BuildOptions
    from epdgen.workers import cores

    options = BuildOptions(as_of=as_of, pdf=pdf, drafts=True, jobs=cores())
    with suppress(KeyboardInterrupt), Preview(Path.cwd(), port, options) as preview:
        signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that it tidies up
        _report(preview.refresh())
        threading.Thread(target=preview.serve_forever, daemon=True).start()
        click.echo(f"Serving at {preview.address} (Ctrl+C stops it)")
        while True:
            preview.site.warm_up()
            time.sleep(0.1)
            _report(preview.refresh())


def _report(findings: Sequence[Finding] | None) -> None:
    if findings is not None:
        _options.warn(findings)
        errors = sum(finding.severity == "error" for finding in findings)
        click.echo(f"{time.strftime('%X')}  Errors: {errors}, warnings: {len(findings) - errors}")
