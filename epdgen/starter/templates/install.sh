#!/bin/sh
# Installs epdgen, and the Pango library for its PDFs, on Debian or Ubuntu.
set -eu
as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}
as_root apt-get update -q
as_root apt-get install -qy libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
python -m pip install -r ci/requirements.txt
