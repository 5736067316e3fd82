import { appendFile, rm } from "node:fs/promises";
import { parseArgs } from "node:util";
import { messageOf } from "@/lib/common/words";
import { basePathOf, writeSite } from "@/lib/hosting/write-site";
import { commitAndPush } from "@/lib/terms/import/git";
import { ACTIONS, INBOX, linesOnLeftOut, setUploadsAside, type Done } from "@/lib/terms/import/inbox";
import { campusOption, dateOption, termOption, yearOption } from "@/lib/terms/import/options";
import { asHtml, asText, lines, type Outline } from "@/lib/terms/import/report-text";
import { dataFolder } from "@/lib/terms/server/term-folder";
import { print, text } from "./command";
import { outlineOfStatus, readStatus } from "./status";

export const help = `Usage: jiit-timetable inbox [--do ACTION] [--site OUT] [OPTIONS]

What the Publish workflow runs, in a clone. It imports the files in ${INBOX}/, removes them, and commits and
pushes the terms. A refused upload moves to ${INBOX}/refused/, nothing is published, and the command fails.
The report is also added to the file in GITHUB_STEP_SUMMARY.

  --do ACTION   ${Object.keys(ACTIONS).join("\n                ")}
  --site OUT    Writes the site before it pushes, for the address in SITE_URL
  --term, --sheet, --campus, --year, --date
                As for import and withdraw. An empty one is not given`;

const options = { do: text, site: text, term: text, sheet: text, campus: text, year: text, date: text };

const WAY_OUT =
  "To give a term, campus or year, or to allow a removal: open Actions, Publish, Run workflow, and try the refused upload again.";

function outlineOfRefusal(error: unknown, waiting: string[]): Outline {
  return {
    text: "Nothing was published. The site is as it was",
    below: lines(
      messageOf(error),
      waiting.length > 0 &&
        `Set aside in ${INBOX}/refused: ${waiting.join(", ")}. The next upload clears them.`,
      waiting.length > 0 && WAY_OUT,
    ),
  };
}

async function report(outline: Outline[], published: Outline[]): Promise<void> {
  const whole = lines(
    ...outline,
    ...(await linesOnLeftOut()),
    published.length > 0 && { text: "Published now", below: published },
  );
  const { GITHUB_STEP_SUMMARY } = process.env;
  if (GITHUB_STEP_SUMMARY) await appendFile(GITHUB_STEP_SUMMARY, asHtml(whole));
  // A runner obeys a line that starts with "::", as a file's name may.
  await print(asText(whole).replace(/^/gm, "| "));
}

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options });
  const given = (name: keyof typeof options) => values[name]?.trim() || undefined;
  const [action, site] = [given("do") ?? "publish", given("site")];
  if (!Object.hasOwn(ACTIONS, action)) throw new Error(`There is no action "${action}".\n\n${help}`);
  const before = outlineOfStatus(await readStatus());
  let done: Done;
  try {
    done = await ACTIONS[action]!({
      term: termOption(given("term")),
      sheet: given("sheet"),
      campus: campusOption(given("campus")),
      year: yearOption(given("year")),
      date: dateOption(given("date")),
    });
    if (site) await writeSite(site, basePathOf(undefined));
  } catch (error) {
    process.exitCode = 1;
    await report([outlineOfRefusal(error, action === "publish" ? await setUploadsAside() : [])], before);
    return commitAndPush([INBOX], "Set a refused upload aside");
  }
  for (const used of done.used ?? []) await rm(used, { recursive: true, force: true });
  await commitAndPush([INBOX, dataFolder()], done.message);
  const { SITE_URL } = process.env;
  await report(
    lines(...done.outline, SITE_URL && `In a few minutes it is at ${SITE_URL}`),
    outlineOfStatus(await readStatus()),
  );
}
