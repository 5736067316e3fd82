// When a file was last saved, by its own record. A download or an upload changes only the file system's date.
import { strFromU8, unzipSync } from "fflate";

// Real ones are under a kilobyte.
const LARGEST_PROPERTIES = 100_000;

function ofXlsx(bytes: Uint8Array): number {
  const [core] = Object.values(
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => name === "docProps/core.xml" && originalSize < LARGEST_PROPERTIES,
    }),
  );
  return Date.parse(/[<:]modified\b[^<>]*>([^<]+)/.exec(core ? strFromU8(core) : "")?.[1] ?? "");
}

// Offsets and ids of [MS-OLEPS]. A FILETIME counts tenths of a microsecond from 1601.
const SECTION_OFFSET = 44;
const LAST_SAVED = 13;
const MS_FROM_1601_TO_1970 = 11_644_473_600_000;

async function ofXls(bytes: Uint8Array): Promise<number> {
  const { default: CFB } = await import("cfb");
  const stream = CFB.find(CFB.parse(bytes), "\x05SummaryInformation");
  const view = new DataView(Uint8Array.from(stream?.content ?? []).buffer);
  const numberAt = (at: number) => (at + 4 <= view.byteLength ? view.getUint32(at, true) : NaN);
  const section = numberAt(SECTION_OFFSET);
  const end = Math.min(section + 8 + 8 * numberAt(section + 4), view.byteLength);
  for (let entry = section + 8; entry < end; entry += 8) {
    if (numberAt(entry) !== LAST_SAVED) continue;
    const value = section + numberAt(entry + 4) + 4;
    return (numberAt(value + 4) * 2 ** 32 + numberAt(value)) / 10_000 - MS_FROM_1601_TO_1970;
  }
  return NaN;
}

/**
 * An ISO instant, for a workbook that `openSheets` has read. Other files have none, and nor do Google Sheets'
 * exports. A PDF's date is that of its printing, which an old sheet may get any day.
 */
export async function savedAtOf(bytes: Uint8Array): Promise<string | undefined> {
  const head = String.fromCharCode(...bytes.subarray(0, 4));
  const instant =
    head === "PK\x03\x04" ? ofXlsx(bytes) : head === "\xd0\xcf\x11\xe0" ? await ofXls(bytes) : NaN;
  // Some programs write a zero where they have no date.
  return instant > Date.UTC(2000, 0) && instant < Date.UTC(2100, 0)
    ? new Date(instant).toISOString()
    : undefined;
}
