name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 20
          cache: npm
      - name: Install actionlint
        run: |
          go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
          echo "$(go env GOPATH)/bin" >> "$GITHUB_PATH"
      - run: bash .ci/run

  action:
    needs: checks
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 5
    env:
      SAMPLE: Feat/Configuração_1
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: slug
        uses: ./
        with:
          variables: SAMPLE
          names: HOST = dns-label {env.SAMPLE}
          summary: true
          version-from: history
          token: ${{ github.token }}
      - name: Check the values
        shell: bash
        env:
          OUTPUT: ${{ steps.slug.outputs.sample_slug }}
          HEAD_SHA: ${{ github.event.pull_request.head.sha || github.sha }}
        run: |
          set -x
          test "$OUTPUT" = feat-configura-o_1
          test "$SAMPLE_SLUG_URL_CS" = Feat-Configura-o-1
          test "$HOST" = feat-configuracao-1-a32afd71
          test "$GITHUB_SHA_SHORT" = "$(git rev-parse --short HEAD)"
          test "$GITHUB_SOURCE_SHA" = "$HEAD_SHA"
          [[ "$GITHUB_BUILD_VERSION" == [0-9]*.[0-9]*.[0-9]*0.[0-9]*".g${HEAD_SHA:0:7}" ]]
