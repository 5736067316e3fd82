import { messageOf } from "@/lib/common/words";
import { visiblePart } from "@/lib/model/grid";
import type { Backup } from "@/lib/model/stored";
import {
  decodeCorrections,
  isCorrectionsFile,
  type CorrectionsFile,
} from "@/lib/reading/documents/corrections-file";
import { readDocument, type Document } from "@/lib/reading/documents/read-document";
import { engine } from "@/lib/reading/engine/client";
import { checkFileSize, isRefusal } from "@/lib/reading/grid/limits";
import { decodeText } from "@/lib/reading/grid/text";
import { isBackup, openBackup } from "@/lib/student/storage/backup";
import type { SheetRecord } from "@/lib/student/storage/records";

export interface Failure {
  kind: "failure";
  file: File;
  message: string;
  wayOut: "another file" | "retry";
}

export type FileContent =
  | { kind: "sheets"; sheets: SheetRecord[] }
  | Exclude<Document, { kind: "timetable" }>
  | { kind: "corrections"; corrections: CorrectionsFile }
  | { kind: "backup"; backup: Backup }
  | Failure;

async function bytesOf(file: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new Error("This is a folder, or it has been moved. Choose the file itself.", {
      cause,
    });
  }
}

async function readContent(file: File, bytes: Uint8Array, signal: AbortSignal): Promise<FileContent> {
  try {
    // A call would start the worker that Cancel has just stopped.
    signal.throwIfAborted();
    const document = await readDocument(engine, file.name, bytes);
    if (document.kind !== "timetable") return document;
    const source = { file: visiblePart(document.file), corrections: [], overrides: {} };
    return { kind: "sheets", sheets: document.catalogs.map((catalog) => ({ source, catalog })) };
  } catch (error) {
    if (isRefusal(error)) throw error;
    return { kind: "failure", file, message: messageOf(error), wayOut: "retry" };
  }
}

/** What a file holds, told from its content. It never rejects: one bad file spares the others. */
export async function readFile(file: File, signal: AbortSignal): Promise<FileContent> {
  try {
    if (await isBackup(file)) return { kind: "backup", backup: await openBackup(file) };
    checkFileSize(file.size);
    const bytes = await bytesOf(file);
    if (isCorrectionsFile(bytes))
      return { kind: "corrections", corrections: decodeCorrections(decodeText(bytes) ?? "") };
    return await readContent(file, bytes, signal);
  } catch (error) {
    return { kind: "failure", file, message: messageOf(error), wayOut: "another file" };
  }
}
