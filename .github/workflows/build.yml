name: Test and build installers

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  OSTIS_REQUIRE_ELECTRON: 1
  OSTIS_REQUIRE_PYTHON: 1

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v6
      # The oldest Node that we support. npm scripts run on the Node 24 that `npm ci` installs.
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - run: npx install-electron
      - run: npm run lint && npm run typecheck
      - if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} npm test
      - run: OSTIS_OTHER_NODE="$(node -p process.execPath)" npm run test:package

  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            application: linux-unpacked/ostis-workstation
          - os: windows-latest
            application: win-unpacked/OSTIS Workstation.exe
          - os: macos-latest
            application: mac-arm64/OSTIS Workstation.app/Contents/MacOS/OSTIS Workstation
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run dist
        env:
          # The signature is ad hoc, so there is no key to protect, and an unsigned application would not start.
          CSC_FOR_PULL_REQUEST: true
      - uses: actions/upload-artifact@v6
        with:
          name: installers-${{ runner.os }}
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.tar.gz
          if-no-files-found: error
      - if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Start the packaged application
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} npx playwright test desktop.spec.ts
        env:
          OSTIS_TEST_APPLICATION: ${{ github.workspace }}/release/${{ matrix.application }}
