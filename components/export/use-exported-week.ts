import { parseAsString, useQueryState } from "nuqs";
import { useMemo, useState } from "react";
import { download } from "@/components/ui/download";
import { useMedia } from "@/components/ui/use-media";
import { useTermEntries, type TermEntries } from "@/context/use-term-entries";
import { useDates, useNow, useSettings, useWeek } from "@/context/user-context";
import { parseIfValid } from "@/lib/common/format";
import { dotted, messageOf } from "@/lib/common/words";
import type { ExportTheme } from "@/lib/export/palette";
import {
  laterClasses,
  layOutWeek,
  singleDates,
  weekFrom,
  type Heading,
  type WeekLayout,
} from "@/lib/export/week-layout";
import type { Entry } from "@/lib/model/entry";
import { describeLink, EMPTY_LINK, termName } from "@/lib/model/link";
import { dateSchema } from "@/lib/model/time";
import { addDays, startOfWeek } from "@/lib/model/date";
import { announce } from "@/lib/student/tab/dispatch";

export interface ExportedWeek {
  layout: WeekLayout;
  heading: Heading;
}

interface Exported extends ExportedWeek {
  term: TermEntries;
  /** The usual week alone. */
  entries: Entry[];
  later: ReturnType<typeof laterClasses>;
  /** Without its extension. */
  fileName: string;
}

/** The seven days from today, or the other week that the timeline shows. `withPast` is for the CSV's single dates. */
export function useExportedWeek(withPast = false): Exported {
  const { base, edits } = useWeek();
  const { dates } = useDates();
  const { clock } = useSettings();
  const today = useNow().date;
  const shown = startOfWeek(parseIfValid(dateSchema, useQueryState("date", parseAsString)[0]) ?? today);
  const from = shown === startOfWeek(today) ? today : shown;
  const days = [
    from,
    addDays(from, 6),
    ...edits.dated.map(({ date }) => date).filter((date) => withPast || date > from),
  ].sort();
  const term = useTermEntries({ from: days[0]!, to: days.at(-1)! });
  const link = base?.link ?? EMPTY_LINK;
  return useMemo(() => {
    const entries = weekFrom(term.entries, from);
    const later = laterClasses(term.entries, from);
    return {
      term,
      entries,
      later,
      layout: layOutWeek(entries, clock, [...later, ...singleDates(term.entries, dates, from)]),
      heading: {
        title: link.batch ? `Batch ${link.batch}` : "My week",
        subtitle: dotted(describeLink({ ...link, batch: null }), termName(link.term ?? "")),
      },
      fileName: ["timetable", link.batch, link.term].filter(Boolean).join("-"),
    };
  }, [term, dates, from, clock, link]);
}

export function usePageTheme(): ExportTheme {
  const { theme } = useSettings();
  const systemIsDark = useMedia("(prefers-color-scheme: dark)");
  if (theme !== "system") return theme;
  return systemIsDark ? "dark" : "light";
}

const TYPES = { pdf: "application/pdf", csv: "text/csv;charset=utf-8", ics: "text/calendar;charset=utf-8" };
type Extension = keyof typeof TYPES;

interface Saver {
  save: (extension: Extension, make: () => Promise<BlobPart>) => Promise<void>;
  /** The kind of file that is being made. */
  making: Extension | null;
  failure: string | null;
}

export async function makePdf({ layout, heading }: ExportedWeek): Promise<ArrayBuffer> {
  const { loadExportFonts } = await import("@/lib/export/fonts");
  const [{ toPdf }, fonts] = await Promise.all([
    import("@/lib/export/pdf"),
    loadExportFonts(JSON.stringify([layout, heading])),
  ]);
  return toPdf(layout, heading, fonts);
}

/** `fileName` has no extension. */
export function useSaveFile(fileName: string): Saver {
  const [making, setMaking] = useState<Extension | null>(null);
  const [failure, setFailure] = useState<string | null>(null);

  const save: Saver["save"] = async (extension, make) => {
    if (making === extension) return;
    setMaking(extension);
    setFailure(null);
    try {
      const name = `${fileName}.${extension}`;
      if (download(name, await make(), TYPES[extension])) announce(`Saved ${name}`);
    } catch (error) {
      setFailure(
        `The file could not be made. If you are offline, connect and try again. (${messageOf(error)})`,
      );
    } finally {
      setMaking(null);
    }
  };
  return { save, making, failure };
}
