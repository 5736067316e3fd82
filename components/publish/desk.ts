// The files on the Publish page, and their verdicts. They are in memory alone, and outlive a look at another page.
import { createSignal } from "@/lib/common/signal";
import { messageOf } from "@/lib/common/words";
import { engine } from "@/lib/reading/engine/client";
import { checkFileSize } from "@/lib/reading/grid/limits";
import { indiaNow } from "@/lib/model/date";
import { isCleanFile, type Answers } from "@/lib/terms/judge/clean-file";
import { fetchPublished } from "@/lib/terms/judge/fetch-published";
import { judge, type Verdict } from "@/lib/terms/judge/judge";
import { readBytes, readUpload, type ReadFile } from "@/lib/terms/judge/read-upload";

export interface DeskFile {
  id: number;
  read: ReadFile;
  answers: Answers;
  /** The original. A file that came out of a clean file has none. */
  bytes?: Uint8Array;
}

export interface JudgedFile extends DeskFile {
  verdict: Verdict;
}

interface Desk {
  judged: JudgedFile[];
  /** While this or `error` is set, `judged` is out of date. */
  busy: string | null;
  error: string | null;
}

export const desk = createSignal<Desk>({ judged: [], busy: null, error: null });

let files: DeskFile[] = [];
let lastId = 0;
let queue = Promise.resolve();

const show = (change: Partial<Desk>) => desk.set({ ...desk.get(), ...change });

/** Changes take turns, and each has every file judged again: one file's verdict may rest on another's. */
function change(busy: string, next: () => DeskFile[] | Promise<DeskFile[]>): void {
  queue = queue.then(async () => {
    show({ busy, error: null });
    try {
      files = await next();
      const [reads, today] = [files.map(({ read }) => read), indiaNow(Date.now()).date];
      const verdicts = judge(reads, await fetchPublished(reads, today), today);
      show({ busy: null, judged: files.map((file, at) => ({ ...file, verdict: verdicts[at]! })) });
    } catch (error) {
      show({ busy: null, error: messageOf(error) });
    }
  });
}

function replace(id: number, by: (file: DeskFile) => DeskFile[] | Promise<DeskFile[]>): void {
  change("Checking again", async () =>
    (await Promise.all(files.map((file) => (file.id === id ? by(file) : [file])))).flat(),
  );
}

async function open(file: File): Promise<DeskFile[]> {
  try {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    return (await readBytes(engine, file.name, bytes)).map((read) => ({
      id: ++lastId,
      read,
      answers: read.upload?.answers ?? {},
      bytes: isCleanFile(bytes) ? undefined : bytes,
    }));
  } catch (error) {
    return [{ id: ++lastId, read: { file: file.name, refusal: messageOf(error), notes: [] }, answers: {} }];
  }
}

async function readWith(file: DeskFile, answers: Answers): Promise<DeskFile> {
  const { bytes, read } = file;
  if (bytes) return { ...file, answers, read: (await readBytes(engine, read.file, bytes, answers))[0]! };
  return read.upload
    ? { ...file, answers, read: await readUpload(engine, { ...read.upload, answers }) }
    : file;
}

export function addFiles(chosen: readonly File[]): void {
  if (chosen.length === 0) return;
  change("Reading", async () => {
    const all = [...files];
    for (const file of chosen) {
      show({ busy: `Reading ${file.name}` });
      const isHere = ({ read: { upload } }: DeskFile) =>
        upload && all.some(({ read }) => read.upload?.hash === upload.hash && read.file === upload.name);
      all.push(...(await open(file)).filter((each) => !isHere(each)));
    }
    return all;
  });
}

export const checkAgain = (): void => change("Checking again", () => files);

export const leaveOut = (id: number): void => replace(id, () => []);

/** "Take it anyway" was said of the file as it was, so new answers take that back. */
export function answer(id: number, answers: Answers): void {
  replace(id, async (file) => [await readWith(file, { ...answers, anyway: undefined })]);
}

export function takeAnyway({ id, verdict }: JudgedFile): void {
  const anyway = [...new Set([...verdict.waived, ...verdict.holds].map(({ kind }) => kind))];
  replace(id, (file) => {
    const answers = { ...file.answers, anyway };
    return [{ ...file, answers, read: { ...file.read, upload: { ...file.read.upload!, answers } } }];
  });
}

/** Makes a file of each timetable in a workbook, since an answer holds for a whole file. */
export function takeApart(id: number): void {
  replace(id, async (file) => {
    const parts: DeskFile[] = [];
    for (const { sheet } of file.read.workbook?.catalogs ?? [])
      parts.push(await readWith({ ...file, id: ++lastId }, { ...file.answers, sheet }));
    return parts;
  });
}
