import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { listTerms, loadCatalog } from "@/lib/terms/server/load-parts";
import { isolateData, publish, workbook } from "@/tests/support/terms";

const paths = isolateData();
const ids = async () => (await listTerms()).map(({ id }) => id);

test("an import is offered at the next request, the newest term first and the sample last", async () => {
  expect(await ids()).toEqual(["SAMPLE"]);
  for (const term of ["EVEN26", "ODD26", "ODD25"]) await publish([workbook()], { term });
  expect(await ids()).toEqual(["ODD26", "EVEN26", "ODD25", "SAMPLE"]);
});

test.each([
  ["a cut-off manifest", "manifest", (path: string) => writeFileSync(path, '{"format":'), "it is not JSON"],
  ["no manifest", "manifest", rmSync, "it is missing"],
  ["a missing catalog", "catalog", rmSync, "it is missing"],
  ["altered plans", "plans", (path: string) => writeFileSync(path, "[]"), "its content has changed"],
] as const)(
  "a term with %s is reported once and skipped until it is mended",
  async (_damage, part, damage, why) => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    await publish([workbook()], { term: "ODD25" });
    const { manifest } = await publish([workbook()]);
    const path = join(
      paths.data,
      "EVEN26",
      `${{ manifest: "term", ...manifest.sheets[0]?.files }[part]}.json`,
    );
    const whole = readFileSync(path);
    damage(path);
    expect([await ids(), await ids()]).toEqual(Array(2).fill(["ODD25", "SAMPLE"]));
    expect(log.mock.calls).toEqual([[expect.stringContaining(`${path} is damaged: ${why}`)]]);

    writeFileSync(path, whole);
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 5000);
    expect(await ids()).toEqual(["EVEN26", "ODD25", "SAMPLE"]);
  },
);

test("neither a parameter nor a manifest reaches outside the data folder", async () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const { manifest } = await publish([workbook()]);
  cpSync(join(paths.data, "EVEN26"), join(paths.home, "OUTSIDE"), { recursive: true });
  await expect(loadCatalog("../OUTSIDE", "62-2")).rejects.toMatchObject({ code: "unknown_term" });
  await expect(loadCatalog("EVEN26", "../../OUTSIDE/term")).rejects.toMatchObject({ code: "unknown_sheet" });

  const { files } = manifest.sheets[0]!;
  files.catalog = `../../OUTSIDE/${files.catalog}`;
  writeFileSync(join(paths.data, "EVEN26", "term.json"), JSON.stringify(manifest));
  expect(await ids()).toEqual(["SAMPLE"]);
});
