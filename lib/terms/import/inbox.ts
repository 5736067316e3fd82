// What each button of the workflow does.
import { existsSync } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import path from "node:path";
import { withdraw, type Withdrawal } from "@/lib/terms/publish/withdraw";
import { dataFolder } from "@/lib/terms/server/term-folder";
import { filesIn } from "./files";
import { judgeFiles, readPaths } from "./read-files";
import { createNodeEngine } from "@/lib/reading/engine/node";
import type { Answers } from "@/lib/terms/judge/clean-file";
import { publishFiles, refreshTerms } from "./publish-files";
import { lines, outlineOfImport, outlineOfWithdrawal, type Outline } from "./report-text";

export const INBOX = "inbox";
const REFUSED = path.join(INBOX, "refused");

export interface Done {
  outline: Outline[];
  /** The commit message. It never holds text from an uploaded file. */
  message: string;
  /** What leaves the inbox once all has gone well. */
  used?: string[];
}

export const nameOfUpload = (file: string): string =>
  path.relative(file.startsWith(REFUSED + path.sep) ? REFUSED : INBOX, file);

async function uploadsIn(folder: string): Promise<string[]> {
  const { files } = existsSync(folder) ? await filesIn(folder) : { files: [] };
  return files.filter((file) => folder === REFUSED || !file.startsWith(REFUSED + path.sep));
}

export async function linesOnLeftOut(): Promise<Outline[]> {
  const { leftOut } = existsSync(INBOX) ? await filesIn(INBOX) : { leftOut: [] };
  const names = leftOut.map(nameOfUpload).filter((name) => name !== "README.md");
  return lines(
    names.length > 0 && { text: "Left out: these are links, or no documents", below: lines(...names) },
  );
}

/** Only the last refused upload is kept, so that trying it again is not stopped by an older one. */
export async function setUploadsAside(): Promise<string[]> {
  const files = await uploadsIn(INBOX);
  if (files.length > 0) await rm(REFUSED, { recursive: true, force: true });
  for (const file of files) {
    const target = path.join(REFUSED, nameOfUpload(file));
    await mkdir(path.dirname(target), { recursive: true });
    await rename(file, target);
  }
  return (await uploadsIn(REFUSED)).map(nameOfUpload);
}

async function publishFolder(folder: string, options: Answers): Promise<Done> {
  const files = await uploadsIn(folder);
  if (files.length === 0) {
    if (folder === REFUSED)
      throw new Error("No refused upload is waiting. Upload the file to the inbox folder.");
    const refreshed = await refreshTerms();
    return {
      outline: lines(
        "No new upload: the site is written from the published terms",
        refreshed.length > 0 && `Read again, with this version of the app: ${refreshed.join(", ")}`,
      ),
      message: "Publish the site",
    };
  }
  const engine = await createNodeEngine();
  const verdicts = await judgeFiles((await readPaths(engine, files, options, nameOfUpload)).flat());
  const stopped = verdicts.flatMap(({ read, questions, holds }) =>
    [read.refusal ?? [], questions.map(({ text }) => text), holds.map(({ why }) => why)]
      .flat()
      .map((why) => `${read.file}: ${why}`),
  );
  if (stopped.length > 0) throw new Error(stopped.join(" "));
  const report = await publishFiles(engine, verdicts);
  return {
    outline: outlineOfImport(report),
    message: `Publish the uploads to ${report.terms.map(({ id }) => id).join(" and ")}`,
    used: [...files, REFUSED],
  };
}

async function withdrawing({ term }: Answers, part: Omit<Withdrawal, "term">): Promise<Done> {
  if (!term)
    throw new Error("Fill in the term, such as EVEN26. The terms and their sheets are listed below.");
  const withdrawn = await withdraw(dataFolder(), { term, ...part });
  return {
    outline: outlineOfWithdrawal(withdrawn),
    message: `Withdraw ${withdrawn.wholeTerm ? "" : "a part of "}${term}`,
  };
}

function requireSheet({ sheet }: Answers): string {
  if (sheet) return sheet;
  throw new Error("Fill in the sheet's id, such as 62-2. The terms and their sheets are listed below.");
}

/** The names are those in the workflow's menu. */
export const ACTIONS: Record<string, (options: Answers) => Promise<Done>> = {
  publish: (options) => publishFolder(INBOX, options),
  "try the refused upload again": (options) => publishFolder(REFUSED, options),
  "try it again, and allow removal": (options) =>
    publishFolder(REFUSED, { ...options, anyway: ["removes-closures"] }),
  "go back one revision": async (options) =>
    withdrawing(options, { sheet: requireSheet(options), lastRevision: true }),
  "withdraw a sheet": async (options) => withdrawing(options, { sheet: requireSheet(options) }),
  "withdraw notices": (options) => withdrawing(options, { notices: true, date: options.date }),
  "withdraw the whole term": async (options) => {
    if (options.sheet)
      throw new Error("Leave the sheet empty to withdraw the whole term, or choose “withdraw a sheet”.");
    return withdrawing(options, {});
  },
};
