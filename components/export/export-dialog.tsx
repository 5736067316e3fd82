import {
  ArrowLeft,
  CalendarArrowDown,
  CalendarSync,
  Download,
  FileText,
  ImageIcon,
  Printer,
  Rss,
  Smartphone,
  Table2,
  type LucideIcon,
} from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ComponentProps } from "react";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { FieldError } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { useDates, useReadable } from "@/context/user-context";
import { isInAppBrowser } from "@/lib/common/in-app-browser";
import { calendarDescription, calendarEvents } from "@/lib/export/calendar-events";
import { singleDates } from "@/lib/export/week-layout";
import type { Color } from "@/lib/model/entry";
import { siteSettings } from "@/lib/student/sheets/published-terms";
import { CalendarOptions, type CalendarExport } from "./calendar-options";
import { PictureExport } from "./picture-export";
import { Subscribe } from "./subscribe";
import { useExportedWeek, useSaveFile } from "./use-exported-week";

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
  file: {
    icon: CalendarArrowDown,
    color: "violet",
    name: "Calendar file",
    about: "For any calendar app",
  },
  subscribe: { icon: Rss, color: "violet", name: "Subscribe", about: "Updates by itself" },
  google: { icon: CalendarSync, color: "violet", name: "Google Calendar", about: "Sync, with your edits" },
} as const;
type View = keyof typeof VIEWS;

/** `from` is the view that was just left: its tile takes the focus back. */
function ExportMenu({ from, onOpen }: { from: View | null; onOpen: (view: View) => void }) {
  const { dates } = useDates();
  const { layout, heading, entries, later, term } = useExportedWeek(true);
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
          about={making === "pdf" ? "Making it…" : "On A4"}
          onClick={() => save("pdf", makePdf)}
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

function IcsExport({ source, name, reminder }: CalendarExport) {
  const { save, failure } = useSaveFile();

  async function makeIcs(): Promise<string> {
    const { sequenceAt, toIcs } = await import("@/lib/export/ics");
    return toIcs(calendarEvents({ ...source, sequence: sequenceAt(Date.now()) }), {
      name,
      description: calendarDescription(source),
      reminder,
    });
  }

  return (
    <>
      <Button variant="primary" icon={Download} className="w-full" onClick={() => save("ics", makeIcs)}>
        Save the .ics file
      </Button>
      <FieldError>{failure}</FieldError>
      <p className="text-muted text-sm">
        Open it in your calendar app. Put it in a new calendar, so it is easy to remove later.
      </p>
    </>
  );
}

const GoogleSync = dynamic(() => import("./google-sync"), {
  ssr: false,
  loading: () => <Loading label="Loading the sync" />,
});

function Content({ view, onOpen }: { view: View; onOpen: (view: View) => void }) {
  const clientId = useReadable(siteSettings).googleClientId;
  if (view === "week" || view === "wallpaper") return <PictureExport kind={view} />;
  if (view === "subscribe") return <Subscribe onUseFile={() => onOpen("file")} />;
  if (view === "file") return <CalendarOptions>{(calendar) => <IcsExport {...calendar} />}</CalendarOptions>;
  if (clientId && isInAppBrowser(navigator.userAgent))
    return (
      <Notice kind="warning" title="Google can't sign you in here. Open this page in Chrome or Safari." />
    );
  if (clientId)
    return (
      <CalendarOptions>{(calendar) => <GoogleSync clientId={clientId} {...calendar} />}</CalendarOptions>
    );
  const ways = (["subscribe", "file"] as const).map((way) => (
    <Button key={way} onClick={() => onOpen(way)}>
      {VIEWS[way].name}
    </Button>
  ));
  return (
    <Notice title="Sync is not set up on this site" actions={ways}>
      These work with Google Calendar too.
    </Notice>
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
          <Content view={view} onOpen={open} />
        </>
      ) : (
        <ExportMenu from={from} onOpen={open} />
      )}
    </Dialog>
  );
}
