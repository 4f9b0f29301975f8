# Reviews merge requests, and publishes the default branch, on several machines. It needs no secret.
# The sources hold your recipes, so keep this repository private.
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
      variables: {DRAFTS: --drafts}
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH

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

shard:
  stage: build
  parallel: 3
  interruptible: true
  cache:
    key: shard-$CI_NODE_INDEX-of-$CI_NODE_TOTAL-$CI_PIPELINE_SOURCE
    paths: [.epdgen-cache/]
  script:
    - epdgen build --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --site-url "$CI_PAGES_URL" $DRAFTS
  artifacts:
    expire_in: 1 day
    paths: [.epdgen-cache/]

review:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  interruptible: true
  variables:
    GIT_DEPTH: "0"
  script:
    - epdgen diff "$CI_MERGE_REQUEST_DIFF_BASE_SHA" | tee changes.md
    - epdgen check
    - epdgen build --site-url "$CI_PAGES_URL" --drafts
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
  script:
    - epdgen build --out public --site-url "$CI_PAGES_URL"
  artifacts:
    paths: [public/]
