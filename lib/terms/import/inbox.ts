// What each button of the workflow does.
import { existsSync } from "node:fs";
import path from "node:path";
import { oneLine } from "@/lib/common/words";
import type { Engine } from "@/lib/reading/engine/engine";
import { createNodeEngine } from "@/lib/reading/engine/node";
import { encodeCleanFile, HOLD_KINDS, type Answers, type HoldKind } from "@/lib/terms/judge/clean-file";
import type { Verdict } from "@/lib/terms/judge/judge";
import { withdraw, type Withdrawal } from "@/lib/terms/publish/withdraw";
import { dataFolder } from "@/lib/terms/server/term-folder";
import { filesIn } from "./files";
import type { Move } from "./git";
import { publishFiles, refreshTerms } from "./publish-files";
import { judgeFiles, readPaths } from "./read-files";
import { lines, outlineOfImport, outlineOfWithdrawal, type Outline } from "./report-text";
import { lostTerms, stateOfTerms, undoUpload, type TermsBranch } from "./terms-branch";

export const INBOX = "inbox";
export const REFUSED = `${INBOX}/refused`;

/** What is filled in beside the button. */
export type Form = Omit<Answers, "anyway"> & { file?: string };

export interface Done {
  outline: Outline[];
  /** The commit message. It never holds text from an uploaded file. */
  message: string;
  /** Every file was stopped, so the terms are as they were and the site need not be written. */
  isIdle?: boolean;
  /** What leaves the inbox, or goes to wait, once all has gone well. */
  moves?: Move[];
  /** Each file that was not published, under the name by which it waits: why, and what to do. */
  stopped?: Outline[];
  /** The originals with a phone number or an e-mail address. */
  withContacts?: string[];
}

export const nameOfUpload = (file: string): string =>
  file.slice((file.startsWith(`${REFUSED}/`) ? REFUSED : INBOX).length + 1);

const asInGit = (file: string) => file.replaceAll(path.sep, "/");

export async function uploadsIn(folder: string): Promise<string[]> {
  const { files } = existsSync(folder) ? await filesIn(folder) : { files: [] };
  return files.map(asInGit).filter((file) => folder === REFUSED || !file.startsWith(`${REFUSED}/`));
}

export async function linesOnLeftOut(): Promise<Outline[]> {
  const { leftOut } = existsSync(INBOX) ? await filesIn(INBOX) : { leftOut: [] };
  const names = leftOut.map((file) => nameOfUpload(asInGit(file))).filter((name) => name !== "README.md");
  return lines(
    names.length > 0 && { text: "Left out: these are links, or no documents", below: lines(...names) },
  );
}

/** A place in `refused` that takes no waiting file's: "iv.xlsx", else "iv.xlsx (2)". It is added to `taken`. */
export function placeToWait(name: string, taken: string[]): string {
  let place = `${REFUSED}/${name}`;
  for (let count = 2; taken.includes(place) || existsSync(place); count++)
    place = `${REFUSED}/${name} (${count})`;
  taken.push(place);
  return place;
}

function outlineOfStopped(place: string, { read, questions, holds }: Verdict): Outline {
  const asked = questions.map(({ text, fields, tab }) => {
    const alone = tab === undefined ? "" : " To take that tab alone, give its name as the sheet.";
    return `${text} To answer, choose “try the refused upload again” and fill in the ${fields.join(" and ")}.${alone}`;
  });
  return {
    text: nameOfUpload(place),
    below: lines(
      read.refusal,
      ...holds.map(({ why }) => `Held. ${why}`),
      ...asked,
      holds.length > 0 && "If it is right, choose “publish the held file anyway”.",
      "If it is wrong, choose “discard a waiting file”.",
    ),
  };
}

/** Publishes the files that are ready. The others wait, each by itself, so that each can have its own answer. */
async function publishPaths(
  engine: Engine,
  paths: string[],
  answers: Answers,
  branch: TermsBranch,
): Promise<Done> {
  const read = await readPaths(engine, paths, answers, nameOfUpload);
  const verdicts = await judgeFiles(read.flat());
  const [unsorted, taken] = [[...verdicts], [] as string[]];
  const stopped: Outline[] = [];
  const moves = paths.flatMap((from, at): Move[] => {
    const own = unsorted.splice(0, read[at]!.length);
    const waiting = own.filter(({ status }) => status !== "ready");
    if (waiting.length === 1 && own.length === 1 && from.startsWith(`${REFUSED}/`)) {
      stopped.push(outlineOfStopped(from, waiting[0]!));
      return [];
    }
    const keep = waiting.map((verdict) => {
      // Of a clean file with several in it, each that waits becomes a clean file of its own.
      const upload = own.length > 1 ? verdict.read.upload : undefined;
      const name = upload ? `${oneLine(upload.name).replace(/^\W+|[/\\]/g, "")}.json` : nameOfUpload(from);
      const place = placeToWait(name, taken);
      stopped.push(outlineOfStopped(place, verdict));
      return { path: place, text: upload && encodeCleanFile([upload]) };
    });
    return [{ from, keep }];
  });
  const withContacts = read.flat().flatMap(({ file, hadContacts }) => (hadContacts ? file : []));
  const ready = verdicts.filter(({ status }) => status === "ready");
  if (ready.length === 0)
    return { outline: [], message: "Set a refused upload aside", isIdle: true, moves, stopped, withContacts };

  const before = await stateOfTerms();
  const report = await publishFiles(engine, ready);
  const terms = report.terms.map(({ id }) => id);
  if (before !== (await stateOfTerms()))
    branch.ledger.uploads.push({
      files: ready.map(({ read }) => read.upload!.name),
      terms,
      before: branch.start,
    });
  const message = `Publish the uploads to ${terms.join(" and ")}`;
  return { outline: outlineOfImport(report), message, moves, stopped, withContacts };
}

const listNames = (paths: string[]) => paths.map(nameOfUpload).join(", ");

/** The one file that the form is about: the one that it names, else the only one that could be meant. */
async function oneOf(
  paths: string[],
  name: string | undefined,
  mayBeMeant?: (path: string) => Promise<boolean>,
) {
  const plain = (text: string) => oneLine(text).toUpperCase();
  const found: string[] = [];
  for (const each of paths) {
    if (name ? plain(nameOfUpload(each)) === plain(name) : paths.length === 1 || (await mayBeMeant?.(each)))
      found.push(each);
  }
  if (found.length === 1) return found[0]!;
  const problem = name ? `No one file is called "${name}"` : "This applies to one file";
  throw new Error(`${problem}. Fill in the file, with one of these names: ${listNames(paths)}.`);
}

async function publishSome(
  paths: string[],
  { file, ...given }: Form,
  branch: TermsBranch,
  anyway?: HoldKind[],
) {
  const engine = await createNodeEngine();
  const answers = { ...given, anyway };
  if (!file && Object.values(answers).every((value) => value === undefined))
    return publishPaths(engine, paths, {}, branch);
  // No answer is meant for a photo.
  const isReadable = async (each: string) =>
    (await readPaths(engine, [each], {})).flat().some(({ upload }) => upload);
  return publishPaths(engine, [await oneOf(paths, file, isReadable)], answers, branch);
}

async function waitingFiles(): Promise<string[]> {
  const paths = await uploadsIn(REFUSED);
  if (paths.length > 0) return paths;
  throw new Error("No refused upload is waiting. Upload the file to the inbox folder.");
}

/** A field that is filled in for nothing shows that the publisher meant something narrower. */
function takesOnly(form: Form, fields: (keyof Form)[], wayOut = ""): void {
  const others = (Object.keys(form) as (keyof Form)[]).filter((key) => form[key] && !fields.includes(key));
  if (others.length > 0)
    throw new Error(`This choice takes no ${others.join(" or ")}. Leave that empty${wayOut}.`);
}

async function publish(form: Form, branch: TermsBranch): Promise<Done> {
  const paths = await uploadsIn(INBOX);
  if (paths.length > 0) return publishSome(paths, form, branch);
  takesOnly(form, [], ", or choose “try the refused upload again”");
  const refreshed = await refreshTerms();
  return {
    outline: lines(
      "No new upload: the site is written from the published terms",
      refreshed.length > 0 && `Read again, with this version of the app: ${refreshed.join(", ")}`,
    ),
    message: "Publish the site",
  };
}

const tryAgain = (anyway?: HoldKind[]) => async (form: Form, branch: TermsBranch) =>
  publishSome(await waitingFiles(), form, branch, anyway);

async function discard(form: Form): Promise<Done> {
  takesOnly(form, ["file"]);
  const from = await oneOf(await waitingFiles(), form.file);
  const outline = lines(`Discarded ${nameOfUpload(from)}`);
  return { outline, message: "Discard a refused upload", isIdle: true, moves: [{ from }] };
}

async function withdrawing(
  { term }: Form,
  part: Omit<Withdrawal, "term">,
  branch: TermsBranch,
): Promise<Done> {
  if (!term)
    throw new Error("Fill in the term, such as EVEN26. The terms and their sheets are listed below.");
  const wholeTerm = !part.sheet && !part.notices;
  const withdrawn =
    wholeTerm && lostTerms(branch).includes(term) && !existsSync(path.join(dataFolder(), term))
      ? { term, wholeTerm, sheets: [], notices: 0 }
      : await withdraw(dataFolder(), { term, ...part });
  if (wholeTerm) branch.ledger.terms = branch.ledger.terms.filter((id) => id !== term);
  // To undo an earlier upload now would bring back what was withdrawn.
  branch.ledger.uploads = [];
  return {
    outline: outlineOfWithdrawal(withdrawn),
    message: `Withdraw ${wholeTerm ? "" : "a part of "}${term}`,
  };
}

const FILL_IN_SHEET =
  "Fill in the term and the sheet's id, such as 62-2. The terms and their sheets are listed below.";

async function goBack(form: Form, branch: TermsBranch): Promise<Done> {
  takesOnly(form, ["term", "sheet"]);
  if (form.sheet) return withdrawing(form, { sheet: form.sheet, lastRevision: true }, branch);
  const last = branch.ledger.uploads.at(-1);
  if (!last) throw new Error(`No upload since the last withdrawal is left to undo. ${FILL_IN_SHEET}`);
  if (form.term && !last.terms.includes(form.term))
    throw new Error(`The last upload, ${last.files.join(", ")}, was not for ${form.term}. ${FILL_IN_SHEET}`);
  await undoUpload(branch, last);
  const terms = last.terms.join(" and ");
  return {
    outline: [{ text: `Undid the last upload, to ${terms}`, below: lines(...last.files) }],
    message: `Undo the last upload to ${terms}`,
  };
}

/** The names are those in the workflow's menu. */
export const ACTIONS: Record<string, (form: Form, branch: TermsBranch) => Promise<Done>> = {
  publish,
  "try the refused upload again": tryAgain(),
  "try it again, and allow removal": tryAgain(["removes-closures"]),
  "publish the held file anyway": tryAgain([...HOLD_KINDS]),
  "discard a waiting file": discard,
  "go back one revision": goBack,
  async "withdraw a sheet"(form, branch) {
    if (!form.sheet) throw new Error(FILL_IN_SHEET);
    takesOnly(form, ["term", "sheet"]);
    return withdrawing(form, { sheet: form.sheet }, branch);
  },
  async "withdraw notices"(form, branch) {
    takesOnly(form, ["term", "date"]);
    return withdrawing(form, { notices: true, date: form.date }, branch);
  },
  async "withdraw the whole term"(form, branch) {
    takesOnly(form, ["term"], " to withdraw the whole term, or choose “withdraw a sheet”");
    return withdrawing(form, {}, branch);
  },
};
