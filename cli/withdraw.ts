import { parseArgs } from "node:util";
import { countOf } from "@/lib/common/words";
import { withdraw, type Withdrawn } from "@/lib/terms/publish/withdraw";
import { dataFolder } from "@/lib/terms/server/term-folder";
import { print } from "./command";
import { dateOption, termOption } from "./options";
import { asText, lines, type Outline } from "./outline";

export const help = `Usage: jiit-timetable withdraw --term EVEN26 [OPTIONS]

Takes a term out of TIMETABLE_DATA, with its dates and lists; or a part of it.

  --sheet ID         Only this sheet, with all its revisions. "status" lists the ids
  --last-revision    With --sheet: only its latest revision, so that the one before holds again
  --notices          Only the notices; with --date 2026-01-20, only that day's
  --json             {term, wholeTerm, sheets, notices}: what was withdrawn`;

const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
const options = { term: text, sheet: text, "last-revision": flag, notices: flag, date: text, json: flag };

export function outlineOfWithdrawal({ term, wholeTerm, sheets, notices }: Withdrawn): Outline[] {
  const below = lines(
    ...sheets.map(({ id, revisions, remaining }) =>
      remaining > 0
        ? `${id}: its latest revision. The one before holds again`
        : `${id}, with ${countOf(revisions.length, "revision")}`,
    ),
    notices > 0 && countOf(notices, "notice"),
    wholeTerm && "Its dates, exams, notices and lists",
  );
  return [{ text: wholeTerm ? `Withdrew ${term}` : `Withdrew from ${term}`, below }];
}

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options });
  const { sheet, notices, "last-revision": lastRevision } = values;
  const [term, date] = [termOption(values.term), dateOption(values.date)];
  if (!term) throw new Error(`Name a term with --term.\n\n${help}`);
  // Without its companion, each of these would withdraw more than was meant.
  if (lastRevision && sheet === undefined) throw new Error("--last-revision needs --sheet.");
  if (date && !notices) throw new Error("--date needs --notices.");
  if (notices && sheet !== undefined) throw new Error("Withdraw a sheet or the notices, not both at once.");
  const withdrawn = await withdraw(dataFolder(), { term, sheet, lastRevision, notices, date });
  await print(values.json ? JSON.stringify(withdrawn) : asText(outlineOfWithdrawal(withdrawn)));
}
