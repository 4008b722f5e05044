name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      LEARN_DEADLINE_SECONDS: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm

      - run: npm test
        if: runner.os != 'Windows'
      # The other tests of the tool send POSIX signals.
      - run: npm test -- test/course test/kit test/tool/platform test/tool/surroundings
        if: runner.os == 'Windows'

      - run: npm run lint && npm run typecheck

      - name: Install and grade under an awkward user name
        run: |
          home="$RUNNER_TEMP/张 三 C#"
          mkdir -p "$home/temp"
          npm pack --pack-destination "$RUNNER_TEMP"
          cd "$home"
          export TMPDIR="$home/temp" TEMP="$home/temp" TMP="$home/temp"
          npm install --prefix . "$RUNNER_TEMP"/beanlings-*.tgz
          npx --no learn doctor
          npx --no learn verify transactions
