name: build
on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

defaults:
  run:
    shell: bash

env:
  LINELAB_WEB: https://${{ github.repository_owner }}.github.io/${{ github.event.repository.name }}/

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-22.04, test: ./test.sh }
          - { os: windows-latest, test: scripts/software-opengl.sh && scripts/test-native.sh }
          - { os: macos-latest, test: scripts/test-native.sh }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: ${{ matrix.test }}
      - run: scripts/archive.sh
      - uses: actions/upload-artifact@v4
        with: { name: "archive-${{ matrix.os }}", path: target/archives/* }

  web:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: scripts/test-browser.sh
      - uses: actions/upload-pages-artifact@v3
        with: { path: target/web }

  publish:
    if: startsWith(github.ref, 'refs/tags/')
    needs: [desktop, web]
    runs-on: ubuntu-latest
    environment: github-pages
    permissions: { contents: write, pages: write, id-token: write }
    steps:
      - uses: actions/deploy-pages@v4
      - uses: actions/download-artifact@v4
        with: { pattern: archive-*, merge-multiple: true }
      - uses: softprops/action-gh-release@v2
        with: { files: linelab-* }
