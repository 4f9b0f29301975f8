# Reviews merge requests, and publishes the default branch. It needs no secret.
# The sources hold your recipes, so keep this repository private.
variables:
  # No secret: each job first removes a cache that was committed.
  EPDGEN_CACHE_KEY: restored-by-ci

default:
  image: python:3.12
  before_script:
    # A new catalogue has nothing to check or publish yet.
    - found=$(sh ci/has-declarations.sh)
    - if [ "$found" = false ]; then exit 0; fi
    - sh ci/install.sh
    # Trust no cache that was committed.
    - test -z "$(git ls-files .epdgen-cache)" || rm -rf .epdgen-cache

review:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  interruptible: true
  variables:
    GIT_DEPTH: "0"
  cache:
    key: epdgen-review
    paths: [.epdgen-cache/]
  script:
    - epdgen diff "$CI_MERGE_REQUEST_DIFF_BASE_SHA" > changes.md
    - cat changes.md
    - epdgen check
    - epdgen build --drafts
  artifacts:
    expose_as: Changes and preview
    when: always
    expire_in: 14 days
    paths: [changes.md, site/]

deploy:
  pages: true
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
      exists: ["declarations/**/*.yaml", "declarations/**/*.yml", "published/**/*"]
  resource_group: pages
  cache:
    key: epdgen-pages
    paths: [.epdgen-cache/]
  script:
    - epdgen build --out public --site-url "$CI_PAGES_URL"
  artifacts:
    paths: [public/]
