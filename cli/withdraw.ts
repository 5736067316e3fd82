import { parseArgs } from "node:util";
import { dateOption, termOption } from "@/lib/terms/import/options";
import { asText, outlineOfWithdrawal } from "@/lib/terms/import/report-text";
import { withdraw } from "@/lib/terms/publish/withdraw";
import { dataFolder } from "@/lib/terms/server/term-folder";
import { flag, print, text } from "./command";

export const help = `Usage: jiit-timetable withdraw --term EVEN26 [OPTIONS]

Takes a term out of TIMETABLE_DATA, with its dates and lists; or a part of it.

  --sheet ID         Only this sheet, with all its revisions. "status" lists the ids
  --last-revision    With --sheet: only the revision that was imported last
  --notices          Only the notices; with --date 2026-01-20, only that day's
  --json             {term, wholeTerm, sheets, notices}: what was withdrawn`;

const options = { term: text, sheet: text, "last-revision": flag, notices: flag, date: text, json: flag };

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options });
  const { sheet, notices, "last-revision": lastRevision } = values;
  const [term, date] = [termOption(values.term), dateOption(values.date)];
  if (!term) throw new Error(`Name a term with --term.\n\n${help}`);
  // Otherwise the flag would be ignored, and the whole term withdrawn.
  if (lastRevision && sheet === undefined) throw new Error("--last-revision needs --sheet.");
  if (date && !notices) throw new Error("--date needs --notices.");
  if (notices && sheet !== undefined) throw new Error("Withdraw a sheet or the notices, not both at once.");
  const withdrawn = await withdraw(dataFolder(), { term, sheet, lastRevision, notices, date });
  await print(values.json ? JSON.stringify(withdrawn) : asText(outlineOfWithdrawal(withdrawn)));
}
