name: Markdown

on:
  push:
    branches: [main]
  pull_request:

permissions:
  actions: read
  contents: read
  security-events: write

jobs:
  mdproof:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: <owner>/mdproof@<commit>
        with:
          sarif-file: mdproof.sarif
      # The step above fails when it finds errors, and those are the ones to upload.
      - if: always() && hashFiles('mdproof.sarif') != ''
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: mdproof.sarif
          category: mdproof
