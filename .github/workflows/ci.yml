name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # The script installs its browsers, input methods and screen reader from Debian's packages.
    container:
      image: node:20-bookworm
      options: --init --shm-size=2g
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      # One test installs the package from this repository, which belongs to another user here.
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
