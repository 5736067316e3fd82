import { parseArgs } from "node:util";
import { basePathOf, describeSite, writeSite } from "@/lib/hosting/write-site";
import { flag, print, text } from "./command";

export const help = `Usage: jiit-timetable site OUT [--base /path] [--json]

Writes the app and the terms in TIMETABLE_DATA to the folder OUT, as plain files for any static host.
It needs a checkout of the project, and replaces an earlier site in OUT.

  --base /path   Where the host puts the site. Default: the path of SITE_URL, or the root
  --json         {folder, base, terms, pages, feeds, files, bytes}`;

export async function run(args: string[]): Promise<void> {
  const options = { base: text, json: flag };
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
  const [out] = positionals;
  if (!out || positionals.length > 1) throw new Error(`Name one folder to write to.\n\n${help}`);
  const site = await writeSite(out, basePathOf(values.base));
  await print(values.json ? JSON.stringify(site) : describeSite(site));
}
