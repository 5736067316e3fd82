import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { SITE } from "../support/server";

test("`site` writes the sample term, and leaves the build that `serve` uses as it was", () => {
  test.setTimeout(600_000);
  const served = () =>
    [".next/BUILD_ID", ".next/routes-manifest.json", "public/sw.js"].map((file) =>
      readFileSync(file, "utf8"),
    );
  const before = served();
  const env = {
    ...process.env,
    TIMETABLE_DATA: "dist/no-terms",
    GOOGLE_CLIENT_ID: "test-client",
    GITHUB_REPOSITORY: "volunteer/timetable",
    GITHUB_SERVER_URL: "https://github.com",
    SITE_URL: "https://example.org",
  };
  const args = ["dist/cli/main.js", "site", SITE.folder, "--base", SITE.base, "--json"];
  const site = JSON.parse(execFileSync(process.execPath, args, { env, stdio: "pipe" }));
  expect(site).toMatchObject({ base: "/timetable", terms: ["SAMPLE"], pages: 31 });
  expect(served()).toEqual(before);
});
