import { appendFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { messageOf } from "@/lib/common/words";
import { basePathOf, writeSite } from "@/lib/hosting/write-site";
import { pushMoves } from "@/lib/terms/import/git";
import {
  ACTIONS,
  INBOX,
  linesOnLeftOut,
  nameOfUpload,
  placeToWait,
  REFUSED,
  uploadsIn,
  type Done,
  type Form,
} from "@/lib/terms/import/inbox";
import { campusOption, dateOption, termOption, yearOption } from "@/lib/terms/import/options";
import { asHtml, asText, lines, type Outline } from "@/lib/terms/import/report-text";
import {
  lostTerms,
  openTermsBranch,
  saveTerms,
  TERMS_BRANCH,
  type TermsBranch,
} from "@/lib/terms/import/terms-branch";
import { print, text } from "./command";
import { outlineOfStatus, readStatus } from "./status";

export const help = `Usage: jiit-timetable inbox [--do ACTION] [--site OUT] [OPTIONS]

What the Publish workflow runs, in a fresh clone. It fills TIMETABLE_DATA from the branch ${TERMS_BRANCH},
imports the files in ${INBOX}/, and pushes the terms to that branch. A file that is held or refused moves to
${REFUSED}/ and makes the command fail; the others are published. The report is also added to the file in
GITHUB_STEP_SUMMARY.

  --do ACTION   ${Object.keys(ACTIONS).join("\n                ")}
  --site OUT    Writes the site before it pushes, for the address in SITE_URL
  --live URL    The deployed site. Where there is no ${TERMS_BRANCH} yet, no term that it has may be missing
  --file NAME   The one waiting file that the action and the answers are for
  --term, --sheet, --campus, --year, --date
                As for import and withdraw. An empty one is not given`;

const options = {
  do: text,
  site: text,
  live: text,
  file: text,
  term: text,
  sheet: text,
  campus: text,
  year: text,
  date: text,
};

/** What a run has to tell. */
interface Outcome extends Pick<Done, "outline" | "stopped" | "withContacts"> {
  /** What went wrong with the run itself. */
  failures: string[];
  isSiteWritten?: boolean;
  /** The terms as they are on the branch. */
  status: Outline[];
}

const describeLost = (lost: string[]) =>
  `The site was not written, since it would lose ${lost.join(" and ")}, which nobody withdrew. Restore the branch ${TERMS_BRANCH}, or upload that term's files again, or choose “withdraw the whole term”.`;

/** The fresh uploads wait, so that one that breaks a run does not break every later one. */
async function setUploadsAside(): Promise<void> {
  const taken: string[] = [];
  const moves = (await uploadsIn(INBOX)).map((from) => ({
    from,
    keep: [{ path: placeToWait(nameOfUpload(from), taken) }],
  }));
  await pushMoves(INBOX, moves, "Set a refused upload aside");
}

/** Fills `outcome` as it goes, so that a failure still has all that is known by then. */
async function act(
  action: string,
  form: Form,
  site: string | undefined,
  branch: TermsBranch,
  outcome: Outcome,
) {
  const { GITHUB_RUN_ID } = process.env;
  // A re-run is for a deploy that failed. It must not go back a second revision.
  const isRepeat = GITHUB_RUN_ID !== undefined && branch.ledger.runs.includes(GITHUB_RUN_ID);
  let done: Done;
  let lost: string[];
  try {
    done = await (isRepeat ? ACTIONS.publish!({}, branch) : ACTIONS[action]!(form, branch));
    outcome.withContacts = done.withContacts;
    lost = lostTerms(branch);
    if (site && !done.isIdle && lost.length === 0) await writeSite(site, basePathOf(undefined));
  } catch (error) {
    outcome.failures.push(`Nothing was published, and the site is as it was. ${messageOf(error)}`);
    // A slip in the form is no fault of the uploads'.
    if (action === "publish" && Object.values(form).every((value) => value === undefined))
      await setUploadsAside();
    return;
  }
  if (lost.length > 0) outcome.failures.push(describeLost(lost));
  if (!done.isIdle) {
    if (GITHUB_RUN_ID && action !== "publish" && !isRepeat) branch.ledger.runs.push(GITHUB_RUN_ID);
    await saveTerms(branch, done.message);
    outcome.isSiteWritten = site !== undefined && lost.length === 0;
    outcome.status = outlineOfStatus(await readStatus());
  }
  outcome.stopped = done.stopped;
  outcome.outline.push(
    ...lines(
      isRepeat && "This run's choice has had its effect already, and was not made again",
      ...done.outline,
      done.isIdle && "Nothing was published. The site is as it was",
    ),
  );
  await pushMoves(INBOX, [...(done.moves ?? []), ...branch.leavingMain], done.message);
}

const linesOnBranch = ({ movedOver, ignoredOnMain, notes }: TermsBranch) =>
  lines(
    movedOver.length > 0 &&
      `Moved ${movedOver.join(", ")} to the branch ${TERMS_BRANCH}, which syncing the fork does not touch`,
    ignoredOnMain &&
      `The terms on the main branch were not used, and are removed from it. Those on ${TERMS_BRANCH} count`,
    ...notes,
  );

async function summaryOf({
  outline,
  failures,
  stopped = [],
  withContacts = [],
  isSiteWritten,
  status,
}: Outcome) {
  const { SITE_URL } = process.env;
  const waiting = (await uploadsIn(REFUSED)).map(nameOfUpload);
  const older = waiting.filter((name) => !stopped.some(({ text }) => text === name));
  const toDo = lines(
    ...failures,
    ...stopped,
    older.length > 0 && {
      text: `Waiting in ${REFUSED}. Choose “try the refused upload again”, or “discard a waiting file”`,
      below: lines(...older),
    },
    waiting.length > 0 &&
      `The choices are under Actions, Publish, Run workflow.${waiting.length > 1 ? " Fill in the file's name too." : ""}`,
  );
  return lines(
    withContacts.length > 0 && {
      text: "Contact details were uploaded",
      below: lines(
        `Phone numbers or e-mail addresses are in: ${withContacts.join(", ")}.`,
        "The site has none of them. But anyone who can see this repository can download the originals from its history, even now.",
        "Ask GitHub Support to remove them, and from now on upload only the clean file that the Publish page gives.",
      ),
    },
    toDo.length > 0
      ? { text: "Needs doing", below: toDo }
      : `Nothing ${withContacts.length > 0 ? "else " : ""}needs doing`,
    ...outline,
    isSiteWritten && SITE_URL && `In a few minutes it is at ${SITE_URL}`,
    ...(await linesOnLeftOut()),
    status.length > 0 && { text: "Published now", below: status },
  );
}

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options });
  const given = (name: keyof typeof options) => values[name]?.trim() || undefined;
  const action = given("do") ?? "publish";
  if (!Object.hasOwn(ACTIONS, action)) throw new Error(`There is no action "${action}".\n\n${help}`);
  const outcome: Outcome = { outline: [], failures: [], status: [] };
  try {
    const branch = await openTermsBranch(given("live"));
    outcome.outline = linesOnBranch(branch);
    outcome.status = outlineOfStatus(await readStatus());
    const form = {
      file: given("file"),
      term: termOption(given("term")),
      sheet: given("sheet"),
      campus: campusOption(given("campus")),
      year: yearOption(given("year")),
      date: dateOption(given("date")),
    };
    await act(action, form, given("site"), branch, outcome);
  } catch (error) {
    outcome.failures.push(`The run stopped. ${messageOf(error)}`);
  }
  if (outcome.failures.length > 0 || outcome.stopped?.length) process.exitCode = 1;

  const summary = await summaryOf(outcome);
  const { GITHUB_STEP_SUMMARY, GITHUB_OUTPUT } = process.env;
  if (GITHUB_OUTPUT && outcome.isSiteWritten) await appendFile(GITHUB_OUTPUT, "site=written\n");
  if (GITHUB_STEP_SUMMARY) await appendFile(GITHUB_STEP_SUMMARY, asHtml(summary));
  // A runner obeys a line that starts with "::", as a file's name may.
  await print(asText(summary).replace(/^/gm, "| "));
}
