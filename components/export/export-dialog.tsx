import { ArrowLeft, Download } from "lucide-react";
import dynamic from "next/dynamic";
import { useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { FieldError } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { useReadable } from "@/context/user-context";
import { calendarDescription, calendarEvents } from "@/lib/export/calendar-events";
import { siteSettings } from "@/lib/student/sheets/published-terms";
import { CalendarOptions, type CalendarExport } from "./calendar-options";
import { ExportMenu, VIEWS, type View } from "./export-menu";
import { PictureExport } from "./picture-export";
import { Subscribe } from "./subscribe";
import { useSaveFile } from "./use-save-file";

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
        Open it with your calendar app, best into a calendar of its own. A newer file updates the same events,
        but cannot remove one.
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
      Google Calendar can still subscribe to your week, or import it as a file.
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
