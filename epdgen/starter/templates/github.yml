# Reviews pull requests, and publishes `main`. In the repository's settings, set
# Pages > Source to "GitHub Actions".
# The sources hold your recipes, so keep this repository private.
name: Catalogue

on:
  pull_request:
  push:
    branches: [main]
  schedule:
    - cron: "17 4 * * 1"  # so that what has expired is marked
  workflow_dispatch:

permissions: {}

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

defaults:
  run:
    shell: bash

env:
  # No secret: each job that uses the cache first removes one that was committed.
  EPDGEN_CACHE_KEY: restored-by-ci

jobs:
  # A new catalogue has nothing to check or publish yet.
  sources:
    runs-on: ubuntu-24.04
    permissions:
      contents: read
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

  # It has no secret and may write nothing, so it is safe for a fork's pull request.
  review:
    needs: sources
    if: needs.sources.outputs.found == 'true' && github.event_name == 'pull_request'
    runs-on: ubuntu-24.04
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 2  # the merge, and the branch that it goes into
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
          cache: pip
          cache-dependency-path: ci/*
      - name: Install epdgen
        run: sh ci/install.sh
      - name: Show what changes
        run: epdgen diff HEAD^1 >> "$GITHUB_STEP_SUMMARY"
      - name: Trust no cache that was committed
        run: rm -rf .epdgen-cache
      - uses: actions/cache@v5
        with:
          path: .epdgen-cache
          key: epdgen-${{ github.sha }}-${{ github.run_id }}
          restore-keys: epdgen-
      - name: Check
        run: epdgen check --format github
      - name: Build a preview
        # Under the address of the last build of `main`, whose pages and PDFs then still hold.
        run: epdgen build --drafts --site-url "$(cat .epdgen-cache/site-url 2>/dev/null)"
      - uses: actions/upload-artifact@v7
        with:
          name: preview
          path: site
          retention-days: 14

  build:
    needs: sources
    if: >-
      needs.sources.outputs.found == 'true' &&
      github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    runs-on: ubuntu-24.04
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
          cache: pip
          cache-dependency-path: ci/*
      - name: Install epdgen
        run: sh ci/install.sh
      - name: Trust no cache that was committed
        run: rm -rf .epdgen-cache
      - uses: actions/cache@v5
        with:
          path: .epdgen-cache
          key: epdgen-${{ github.sha }}-${{ github.run_id }}
          restore-keys: epdgen-
      - id: pages
        uses: actions/configure-pages@v6
      - name: Build
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
        run: |
          epdgen build --site-url "$SITE_URL"
          echo "$SITE_URL" > .epdgen-cache/site-url
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site

  deploy:
    needs: build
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
