import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { chmod, cp, mkdir, mkdtemp, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { lock } from "proper-lockfile";
import { siteFiles } from "@/lib/hosting/api/site-files";
import { pageAhead, withPolicyInside } from "@/lib/offline/first-paint/page-ahead";
import { packageRoot } from "@/lib/reading/engine/package-root";
import { listTerms } from "@/lib/terms/server/load-parts";
import { dataFolder } from "@/lib/terms/server/term-folder";

/** Tells a folder that `site` wrote, and may replace. It also keeps GitHub Pages from leaving out `_next`. */
const MARK = ".nojekyll";

// Files of Next's export that are not copied: the published terms' raw files, the runtime's .br and .gz forms
// (which need a server's headers), and the payloads for prefetching or for a batch's page, which the app
// never asks for.
const UNUSED = /^data(\/|$)|\.(br|gz)$|(^|\/)__next\.|^week\/.*\.txt$/;

// A build takes a minute or two, and another may be ahead of this one.
const WAIT = { retries: 600, factor: 1, minTimeout: 1000 };

export interface Site {
  folder: string;
  base: string;
  terms: string[];
  pages: number;
  feeds: number;
  files: number;
  bytes: number;
}

export function basePathOf(typed: string | undefined): string {
  const { SITE_URL = "" } = process.env;
  const base = (typed ?? (URL.canParse(SITE_URL) ? new URL(SITE_URL).pathname : "")).replace(
    /^\/*(.*?)\/*$/,
    "/$1",
  );
  if (base === "/") return "";
  if (/^(\/(?!\.+(\/|$))[\w.~-]+)+$/.test(base)) return base;
  throw new Error(`--base takes a path such as /timetable, not "${typed}".`);
}

async function checkReplaceable(folder: string): Promise<void> {
  const names = existsSync(folder) ? await readdir(folder) : [];
  if (
    names.length === 0 ||
    [MARK, "sw.js", "_next"].every((name) => names.includes(name) && !names.includes(".git"))
  )
    return;
  throw new Error(`${folder} holds other files, which a site would replace. Name an empty or a new folder.`);
}

async function buildPages(root: string, base: string): Promise<void> {
  const env = { ...process.env, STATIC_SITE: "1", BASE_PATH: base };
  const build = spawn(process.execPath, ["scripts/build-site.mjs"], {
    cwd: root,
    env,
    stdio: ["ignore", 2, 2],
  });
  if ((await once(build, "exit"))[0] !== 0)
    throw new Error("The pages could not be built. The lines above say why.");
}

async function copyPages(built: string, folder: string): Promise<void> {
  const nameOf = (file: string) => path.relative(built, file).replaceAll(path.sep, "/");
  await cp(built, folder, { recursive: true, filter: (file) => !UNUSED.test(nameOf(file)) });
  for (const name of (await readdir(built, { recursive: true })).filter((name) => name.endsWith(".html"))) {
    const page = pageAhead(await readFile(path.join(built, name), "utf8"));
    await writeFile(path.join(folder, name), withPolicyInside(page));
  }
}

async function writeData(folder: string): Promise<void> {
  for await (const file of siteFiles()) {
    await mkdir(path.join(folder, path.dirname(file.path)), { recursive: true });
    await writeFile(path.join(folder, file.path), file.text);
  }
}

async function countFiles(folder: string): Promise<Pick<Site, "pages" | "feeds" | "files" | "bytes">> {
  const files = (await readdir(folder, { recursive: true, withFileTypes: true })).filter((entry) =>
    entry.isFile(),
  );
  const sizes = await Promise.all(
    files.map(async ({ parentPath, name }) => (await stat(path.join(parentPath, name))).size),
  );
  return {
    pages: files.filter(({ name, parentPath }) => name === "preview.png" && parentPath !== folder).length,
    feeds: files.filter(({ name }) => name.endsWith(".ics")).length,
    files: files.length,
    bytes: sizes.reduce((sum, size) => sum + size, 0),
  };
}

/** Writes the whole site beside `out`, and only then puts it in that place. */
export async function writeSite(out: string, base: string): Promise<Site> {
  const [root, folder, cwd] = [packageRoot(), path.resolve(out), process.cwd()];
  if (!existsSync(path.join(root, "scripts/build-site.mjs"))) {
    throw new Error(
      "`site` builds the app from its source. Run `npm run -s timetable -- site` in a checkout.",
    );
  }
  await checkReplaceable(folder);
  // The data folder is the caller's; the sample term is the project's.
  process.env.TIMETABLE_DATA = dataFolder();
  process.chdir(root);
  await mkdir(path.dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}.part-`);
  const release = await lock(path.join(root, "dist"), {
    lockfilePath: path.join(root, "dist/site.lock"),
    retries: WAIT,
    stale: 60_000,
  });
  try {
    const terms = (await listTerms()).map(({ id }) => id);
    const work = await Promise.allSettled([buildPages(root, base), writeData(draft)]);
    for (const result of work) if (result.status === "rejected") throw result.reason;
    await copyPages(path.join(root, "dist/site/out"), draft);
    await writeFile(path.join(draft, MARK), "");
    await chmod(draft, 0o755);
    await rm(folder, { recursive: true, force: true });
    await rename(draft, folder);
    return { folder, base, terms, ...(await countFiles(folder)) };
  } finally {
    await release();
    await rm(draft, { recursive: true, force: true });
    process.chdir(cwd);
  }
}

export function describeSite({ folder, base, terms, pages, feeds, files, bytes }: Site): string {
  const counts = `batches' pages ${pages}, feeds ${feeds}, files ${files}, ${Math.ceil(bytes / 1e6)} MB`;
  return `Wrote ${terms.join(", ")} to ${folder}, to be served at ${base}/: ${counts}`;
}
