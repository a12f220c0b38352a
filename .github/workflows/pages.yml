name: Publish the book

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-latest
    env:
      SHELLNB_REPOSITORY: ${{ github.server_url }}/${{ github.repository }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - name: Build the site
        run: make book
      - name: Add the PDF
        id: pdf
        continue-on-error: true
        timeout-minutes: 30
        run: |
          sudo apt-get update
          xargs sudo apt-get install -y --no-install-recommends < .ci/tex-packages.txt
          make pdf
          cp _build/latex/shellnb.pdf _build/html/
      - if: steps.pdf.outcome == 'failure'
        run: echo "::warning::The PDF failed, so the site is published without it."
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _build/html

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
