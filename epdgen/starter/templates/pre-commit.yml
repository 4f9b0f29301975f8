# Run `pre-commit install` once. The hook uses the epdgen on your PATH.
minimum_pre_commit_version: "4.4.0"
repos:
  - repo: local
    hooks:
      - id: epdgen-check
        name: epdgen check
        entry: epdgen check --allow-empty
        language: unsupported  # pre-commit's word for a program that it does not install
        pass_filenames: false
        always_run: true
