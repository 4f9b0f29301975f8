# Reviews pull requests, and publishes `main`, on several machines. Give `site_url` in mkdocs.yml,
# and in the repository's settings set Pages > Source to "GitHub Actions".
# The sources hold your recipes, so keep this repository private.
name: Catalogue

on:
  pull_request:
  push:
    branches: [main]
  schedule:
    - cron: "17 4 * * 1"  # so that what has expired is marked
  workflow_dispatch:

# No job but `deploy` may write, and none has a secret, so a fork's pull request is safe.
permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

defaults:
  run:
    shell: bash

env:
  DRAFTS: ${{ github.event_name == 'pull_request' && '--drafts' || '' }}
  # No secret: each job that uses the cache first removes one that was committed.
  EPDGEN_CACHE_KEY: restored-by-ci

jobs:
  # A new catalogue has nothing to check or publish yet.
  sources:
    runs-on: ubuntu-24.04
    outputs:
      found: ${{ steps.look.outputs.found }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - id: look
        name: Look for declarations
        run: |
          found=$(sh ci/has-declarations.sh)
          echo "found=$found" >> "$GITHUB_OUTPUT"

  review:
    needs: sources
    if: needs.sources.outputs.found == 'true' && github.event_name == 'pull_request'
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
        with: {fetch-depth: 2, persist-credentials: false}
      - uses: actions/setup-python@v6
        with: {python-version: "3.12", cache: pip, cache-dependency-path: ci/*}
      - run: sh ci/install.sh
      - run: epdgen diff HEAD^1 >> "$GITHUB_STEP_SUMMARY"
      - run: epdgen check --format github --no-cache

  shard:
    needs: sources
    if: needs.sources.outputs.found == 'true'
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    env:
      SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
    steps:
      - uses: actions/checkout@v6
        with: {persist-credentials: false}
      - uses: actions/setup-python@v6
        with: {python-version: "3.12", cache: pip, cache-dependency-path: ci/*}
      - run: sh ci/install.sh
      - name: Trust no cache that was committed
        run: rm -rf .epdgen-cache
      - uses: actions/cache@v5
        with:
          path: .epdgen-cache
          key: shard-${{ env.SHARD }}-${{ github.sha }}-${{ github.run_id }}
          restore-keys: shard-${{ env.SHARD }}-
      - run: epdgen build --shard "$SHARD" $DRAFTS
      - uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: .epdgen-cache
          include-hidden-files: true
          retention-days: 1

  assemble:
    needs: shard
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
        with: {persist-credentials: false}
      - uses: actions/setup-python@v6
        with: {python-version: "3.12", cache: pip, cache-dependency-path: ci/*}
      - run: sh ci/install.sh
      - name: Trust no cache that was committed
        run: rm -rf .epdgen-cache
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-*
          path: .epdgen-cache
          merge-multiple: true
      - run: epdgen build $DRAFTS
      - if: github.event_name == 'pull_request'
        uses: actions/upload-artifact@v7
        with: {name: preview, path: site, retention-days: 14}
      - if: github.event_name != 'pull_request'
        uses: actions/upload-pages-artifact@v5
        with: {path: site}

  deploy:
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    needs: assemble
    runs-on: ubuntu-24.04
    permissions:
      id-token: write
      pages: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
