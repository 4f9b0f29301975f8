# Run `pre-commit install` once. The hook uses the epdgen on your PATH.
repos:
  - repo: local
    hooks:
      - id: epdgen-check
        name: epdgen check
        entry: epdgen check
        language: system
        pass_filenames: false
        always_run: true
