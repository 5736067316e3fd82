import { useMemo } from "react";
import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-readable";
import { useWeek } from "@/context/user-context";
import { stillToCome } from "@/lib/export/single-dates";
import { dotted, layOutWeek, type Heading, type WeekLayout } from "@/lib/export/week-layout";
import { describeLink, termName } from "@/lib/model/labels";
import { EMPTY_LINK } from "@/lib/model/link";

export interface ExportedWeek {
  layout: WeekLayout;
  heading: Heading;
  /** Without its extension. */
  fileName: string;
}

export function useExportedWeek(): ExportedWeek {
  const { base, entries } = useWeek();
  const { clock } = useSettings();
  const today = useNow().date;
  const link = base?.link ?? EMPTY_LINK;
  return useMemo(
    () => ({
      layout: layOutWeek(stillToCome(entries, today), clock),
      heading: {
        title: link.batch ? `Batch ${link.batch}` : "My week",
        subtitle: dotted(describeLink({ ...link, batch: null }), termName(link.term ?? "")),
      },
      fileName: ["timetable", link.batch, link.term].filter(Boolean).join("-"),
    }),
    [entries, today, clock, link],
  );
}
