import dynamic from "next/dynamic";
import { correctWithUndo } from "@/components/review/correct";
import { toast } from "@/components/ui/toast";
import { countOf } from "@/lib/common/words";
import type { CorrectionsFile } from "@/lib/documents/corrections-file";
import type { Incoming } from "@/lib/drop/plan-drop";
import { readOffer, type Offer } from "@/lib/drop/read-file";
import { describePlace } from "@/lib/model/labels";
import { readSheetRecord, type SheetRecord } from "@/lib/storage/records";
import type { Conversation } from "./conversation";
import { Failures } from "./failures";
import type { Job } from "./jobs";
import { placeSheet, SheetChooser } from "./sheet-chooser";
import { persist, takeSheets } from "./take-sheets";

const DroppedDatesDialog = dynamic(() => import("@/components/dates/dropped-dates-dialog"), { ssr: false });

/** Reads every file, and shows those that fail, until the student goes on. */
async function readFiles(talk: Conversation, files: File[], earlier: Offer[] = []): Promise<Offer[]> {
  const offers = [...earlier];
  for (const [at, file] of files.entries()) {
    const count = files.length > 1 ? ` (${at + 1} of ${files.length})` : "";
    offers.push(await talk.wait(`Reading ${file.name}${count}…`, () => readOffer(file, talk.signal)));
  }
  const failures = offers.filter((offer) => offer.kind === "failure");
  if (failures.length === 0) return offers;
  const title = `${offers.length > 1 ? countOf(failures.length, "file") : "This file"} could not be read`;
  const answer = await talk.ask<"retry" | "go on">(title, (onAnswer) => (
    <Failures failures={failures} hasRest={failures.length < offers.length} onAnswer={onAnswer} />
  ));
  if (answer === "go on") return offers;
  const read = offers.filter((offer) => offer.kind !== "failure");
  return readFiles(
    talk,
    failures.map(({ file }) => file),
    read,
  );
}

function chooseSheets(talk: Conversation, sheets: SheetRecord[]): Promise<Incoming[]> | Incoming[] {
  const [first] = sheets;
  const clear = first && sheets.length === 1 && placeSheet(first, first.catalog);
  if (clear) return [clear];
  const title = sheets.length > 1 ? `${sheets.length} timetables found` : "Which timetable is this?";
  return talk.ask(title, (onChoose) => <SheetChooser sheets={sheets} onChoose={onChoose} />);
}

function takeCorrections(talk: Conversation, { corrections, term, campus, year }: CorrectionsFile): void {
  const shown = talk.user().search.ref;
  const place = {
    term: term ?? shown?.term.id ?? null,
    campus: campus ?? shown?.sheet.campus ?? null,
    year: year ?? shown?.sheet.year ?? null,
  };
  if (Object.values(place).includes(null))
    return toast("These corrections do not name their sheet. Open the sheet, then drop them again.");
  correctWithUndo(`Took ${countOf(corrections.length, "correction")} for ${describePlace(place)}`, place, {
    add: corrections,
  });
}

async function takeFiles(talk: Conversation, files: File[]): Promise<void> {
  // Of two revisions of one sheet, the newer file is the one that stands.
  const offers = await readFiles(
    talk,
    [...files].sort((a, b) => a.lastModified - b.lastModified),
  );
  const sheets = offers.flatMap((offer) => (offer.kind === "sheets" ? offer.sheets : []));
  if (sheets.length > 0) await takeSheets(talk, await chooseSheets(talk, sheets));
  for (const offer of offers) {
    if (offer.kind === "corrections") takeCorrections(talk, offer.corrections);
    if (offer.kind === "dates")
      await talk.ask<void>(null, (done) => <DroppedDatesDialog file={offer.dates} onClose={done} />);
  }
}

export async function runJob(job: Job, talk: Conversation): Promise<void> {
  if (job.kind === "files") return takeFiles(talk, job.files);
  const { sheet } = job;
  const { version } = job.kind === "restore" ? job.revision : sheet;
  const record = await persist(talk, "Opening the sheet…", () => readSheetRecord(version));
  if (job.kind === "restore") {
    const { term, campus, year } = sheet;
    return takeSheets(talk, [{ ...record, place: { term, campus, year }, succeeds: sheet }]);
  }
  const chosen = await talk.ask<Incoming[]>("Term, campus and year", (onChoose) => (
    <SheetChooser sheets={[record]} askAll onChoose={onChoose} />
  ));
  return takeSheets(
    talk,
    chosen.map((incoming) => ({ ...incoming, succeeds: sheet })),
    sheet,
  );
}
