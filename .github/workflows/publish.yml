name: Publish

on:
  push:
    branches: [main]
  workflow_dispatch:
    inputs:
      do:
        description: What to do
        type: choice
        options:
          - publish
          - try the refused upload again
          - try it again, and allow removal
          - go back one revision
          - withdraw a sheet
          - withdraw notices
          - withdraw the whole term
      term:
        description: Term, such as EVEN26
      sheet:
        description: Sheet, such as 62-2. For a refused upload, the tab's name
      campus:
        description: Campus of a refused upload, such as 62 or BCA
      year:
        description: Year of study of a refused upload
      date:
        description: Date, such as 2026-01-20

permissions:
  contents: write
  pages: write
  id-token: write

concurrency: publish

jobs:
  publish:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.base_url }}
    steps:
      # The branch's head, and not the commit that started this run: an earlier run may have published since.
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.ref }}
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - uses: actions/configure-pages@v5
        id: pages
      - run: >-
          npm run -s timetable -- inbox --site dist/pages
          --do="$DO" --term="$TERM_ID" --sheet="$SHEET" --campus="$CAMPUS" --year="$YEAR" --date="$DATE"
        env:
          DO: ${{ inputs.do }}
          TERM_ID: ${{ inputs.term }}
          SHEET: ${{ inputs.sheet }}
          CAMPUS: ${{ inputs.campus }}
          YEAR: ${{ inputs.year }}
          DATE: ${{ inputs.date }}
          SITE_URL: ${{ steps.pages.outputs.base_url }}
          REPORT_TO: ${{ vars.REPORT_TO }}
          GOOGLE_CLIENT_ID: ${{ vars.GOOGLE_CLIENT_ID }}
      - uses: actions/upload-pages-artifact@v4
        with:
          path: dist/pages
      - uses: actions/deploy-pages@v4
