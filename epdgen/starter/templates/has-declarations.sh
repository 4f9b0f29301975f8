#!/bin/sh
# Prints `false` while the catalogue has no declaration and no published version, or else `true`.
set -eu
if [ ! -d declarations ]; then
  echo "There is no folder declarations/ here. The catalogue must be at the repository's root." >&2
  exit 2
fi
sources=$(find -L declarations -iname '*.yaml' -o -iname '*.yml')
if [ -n "$sources" ] || [ -d published ]; then
  echo true
else
  echo "There is no declaration yet, so nothing is checked or published." >&2
  echo false
fi
