name: build
on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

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
          - { os: ubuntu-24.04, test: ./test.sh }
          - { os: windows-latest, test: scripts/software-opengl.sh && scripts/test-native.sh }
          - { os: macos-latest, test: scripts/test-native.sh }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - run: ${{ matrix.test }}
      - run: scripts/archive.sh
      - uses: actions/upload-artifact@v7
        with: { name: "archive-${{ matrix.os }}", path: target/archives/* }

  web:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
      # Ubuntu's own Chromium has no usable sandbox here. The runner's Chrome has one.
      - run: scripts/test-browser.sh
        env: { CHROMIUM: google-chrome }
      - uses: actions/upload-pages-artifact@v5
        with: { path: target/web }

  release:
    if: startsWith(github.ref, 'refs/tags/')
    needs: desktop
    runs-on: ubuntu-24.04
    permissions: { contents: write }
    steps:
      - uses: actions/download-artifact@v8
        with: { pattern: archive-*, merge-multiple: true }
      - uses: softprops/action-gh-release@v3
        with: { files: linelab-* }

  # By default the github-pages environment accepts only the default branch, so a tag cannot publish the page.
  pages:
    if: github.event_name == 'push' && github.ref == 'refs/heads/main'
    needs: [desktop, web]
    runs-on: ubuntu-24.04
    environment: github-pages
    permissions: { pages: write, id-token: write }
    steps:
      - uses: actions/deploy-pages@v5
