import {
  CalendarArrowDown,
  CalendarSync,
  FileText,
  ImageIcon,
  Printer,
  Rss,
  Smartphone,
  Table2,
  type LucideIcon,
} from "lucide-react";
import type { ComponentProps } from "react";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { FieldError } from "@/components/ui/field";
import { useDates } from "@/context/user-context";
import { singleDates } from "@/lib/export/week-layout";
import type { Color } from "@/lib/model/entry";
import { useExportedWeek } from "./use-exported-week";
import { useSaveFile } from "./use-save-file";

interface TileProps extends ComponentProps<"button"> {
  icon: LucideIcon;
  color: Color;
  name: string;
  about: string;
}

function Tile({ icon: Icon, color, name, about, ...props }: TileProps) {
  return (
    <button
      type="button"
      data-color={color}
      className="bg-tint border-tone/15 hover:border-tone flex items-center gap-3 rounded-2xl border px-3.5 py-2.5 text-left transition-colors"
      {...props}
    >
      <Icon className="text-tone size-5 shrink-0" aria-hidden />
      <span className="min-w-0">
        <span className="block leading-snug font-bold">{name}</span>{" "}
        <span className="text-muted block text-sm">{about}</span>
      </span>
    </button>
  );
}

export const VIEWS = {
  week: { icon: ImageIcon, color: "amber", name: "Picture", about: "The whole week, as PNG" },
  wallpaper: { icon: Smartphone, color: "amber", name: "Wallpaper", about: "For your lock screen" },
  file: {
    icon: CalendarArrowDown,
    color: "violet",
    name: "Calendar file",
    about: "An .ics, with your edits",
  },
  subscribe: { icon: Rss, color: "violet", name: "Subscribe", about: "Follows every revision" },
  google: { icon: CalendarSync, color: "violet", name: "Google Calendar", about: "Sync, with your edits" },
} as const;
export type View = keyof typeof VIEWS;

/** `from` is the view that was just left: its tile takes the focus back. */
export function ExportMenu({ from, onOpen }: { from: View | null; onOpen: (view: View) => void }) {
  const { dates } = useDates();
  const { layout, heading, entries, term } = useExportedWeek(true);
  const { save, making, failure } = useSaveFile();
  const tileOf = (view: View) => (
    <Tile key={view} {...VIEWS[view]} autoFocus={view === from} onClick={() => onOpen(view)} />
  );

  async function makePdf(): Promise<ArrayBuffer> {
    const { loadExportFonts } = await import("@/lib/export/fonts");
    const [{ toPdf }, fonts] = await Promise.all([
      import("@/lib/export/pdf"),
      loadExportFonts(JSON.stringify([layout, heading])),
    ]);
    return toPdf(layout, heading, fonts);
  }

  return (
    <>
      <div className="grid gap-2 sm:grid-cols-2">
        {(["week", "wallpaper", "file", "subscribe", "google"] as const).map(tileOf)}
        <Tile
          icon={FileText}
          color="teal"
          name="PDF"
          disabled={term.loading}
          about={making === "pdf" ? "Making it…" : "A4, with text to copy"}
          onClick={() => save("pdf", makePdf)}
        />
        <Tile
          icon={Printer}
          color="teal"
          name="Print"
          about="The clean layout"
          onClick={() => window.print()}
        />
        <Tile
          icon={Table2}
          color="teal"
          name="CSV"
          disabled={term.loading}
          about="For a spreadsheet"
          onClick={() =>
            save("csv", async () =>
              (await import("@/lib/export/csv")).toCsv(entries, singleDates(term.entries, dates)),
            )
          }
        />
      </div>
      <RevisionsStatus term={term} standsIn />
      <FieldError>{failure}</FieldError>
    </>
  );
}
