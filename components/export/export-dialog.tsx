import {
  ArrowLeft,
  CalendarPlus,
  FileText,
  ImageIcon,
  Printer,
  Smartphone,
  Table2,
  type LucideIcon,
} from "lucide-react";
import { useState, type ComponentProps } from "react";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { FieldError } from "@/components/ui/field";
import { useDates } from "@/context/user-context";
import { singleDates } from "@/lib/export/week-layout";
import type { Color } from "@/lib/model/entry";
import { AddToCalendar } from "./add-to-calendar";
import { PictureExport } from "./picture-export";
import { makePdf, useExportedWeek, useSaveFile } from "./use-exported-week";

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

const VIEWS = {
  week: { icon: ImageIcon, color: "amber", name: "Picture", about: "Your whole week" },
  wallpaper: { icon: Smartphone, color: "amber", name: "Wallpaper", about: "For your lock screen" },
  calendar: { icon: CalendarPlus, color: "violet", name: "Add to my calendar", about: "With a reminder" },
} as const;
type View = keyof typeof VIEWS;

/** `from` is the view that was just left: its tile takes the focus back. */
function ExportMenu({ from, onOpen }: { from: View | null; onOpen: (view: View) => void }) {
  const { dates } = useDates();
  const { layout, heading, entries, later, term, fileName } = useExportedWeek(true);
  const { save, making, failure } = useSaveFile(fileName);
  const tileOf = (view: View) => (
    <Tile key={view} {...VIEWS[view]} autoFocus={view === from} onClick={() => onOpen(view)} />
  );

  return (
    <>
      <div className="grid gap-2 sm:grid-cols-2">
        {(["calendar", "week", "wallpaper"] as const).map(tileOf)}
        <Tile
          icon={FileText}
          color="teal"
          name="PDF"
          disabled={term.loading}
          about={making === "pdf" ? "Making it…" : "On A4"}
          onClick={() => save("pdf", () => makePdf({ layout, heading }))}
        />
        <Tile icon={Printer} color="teal" name="Print" about="Just the week" onClick={() => window.print()} />
        <Tile
          icon={Table2}
          color="teal"
          name="CSV"
          disabled={term.loading}
          about="For a spreadsheet"
          onClick={() =>
            save("csv", async () =>
              (await import("@/lib/export/csv")).toCsv(entries, [
                ...later,
                ...singleDates(term.entries, dates),
              ]),
            )
          }
        />
      </div>
      <RevisionsStatus term={term} standsIn />
      <FieldError>{failure}</FieldError>
    </>
  );
}

export default function ExportDialog({ onClose }: { onClose: () => void }) {
  const [{ view, from }, setPlace] = useState<{ view: View | null; from: View | null }>({
    view: null,
    from: null,
  });
  const open = (next: View | null): void => setPlace({ view: next, from: view });
  return (
    <Dialog title={view ? VIEWS[view].name : "Export my week"} wide={view === "week"} onClose={onClose}>
      {view ? (
        <>
          <Button
            key={view}
            autoFocus
            variant="quiet"
            icon={ArrowLeft}
            className="mb-2 -ml-3"
            onClick={() => open(null)}
          >
            All exports
          </Button>
          {view === "calendar" ? <AddToCalendar /> : <PictureExport kind={view} />}
        </>
      ) : (
        <ExportMenu from={from} onOpen={open} />
      )}
    </Dialog>
  );
}
