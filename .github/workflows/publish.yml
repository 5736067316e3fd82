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
          - publish the held file anyway
          - discard a waiting file
          - go back one revision
          - withdraw a sheet
          - withdraw notices
          - withdraw the whole term
      file:
        description: Which waiting file, if there are several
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

# Without the queue, a waiting run is cancelled by the next, and its button is lost.
concurrency:
  group: publish
  queue: max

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
          node-version: 24
      - uses: actions/configure-pages@v6
        id: pages
      - id: inbox
        run: >-
          npm run -s timetable -- inbox --site dist/pages --live="$SITE_URL" --do="$DO"
          --file="$FILE" --term="$TERM_ID" --sheet="$SHEET" --campus="$CAMPUS" --year="$YEAR" --date="$DATE"
        env:
          DO: ${{ inputs.do }}
          FILE: ${{ inputs.file }}
          TERM_ID: ${{ inputs.term }}
          SHEET: ${{ inputs.sheet }}
          CAMPUS: ${{ inputs.campus }}
          YEAR: ${{ inputs.year }}
          DATE: ${{ inputs.date }}
          SITE_URL: ${{ steps.pages.outputs.base_url }}
          REPORT_TO: ${{ vars.REPORT_TO }}
          GOOGLE_CLIENT_ID: ${{ vars.GOOGLE_CLIENT_ID }}
      # A held file fails the run, so that it is noticed. The good files beside it are deployed all the same.
      # An artifact outlives its attempt, so a re-run needs a name of its own.
      - uses: actions/upload-pages-artifact@v5
        id: artifact
        if: ${{ !cancelled() && steps.inbox.outputs.site == 'written' }}
        with:
          path: dist/pages
          name: github-pages-${{ github.run_attempt }}
      - uses: actions/deploy-pages@v5
        if: ${{ !cancelled() && steps.artifact.outcome == 'success' }}
        with:
          artifact_name: github-pages-${{ github.run_attempt }}
