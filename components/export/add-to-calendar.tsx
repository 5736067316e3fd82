import { Download } from "lucide-react";
import dynamic from "next/dynamic";
import { useState } from "react";
import { Button } from "@/components/ui/button";
import { FieldError, FieldGroup } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { useNow, useReadable, useWeek } from "@/context/user-context";
import { IS_STATIC_SITE } from "@/lib/common/host";
import { isInAppBrowser } from "@/lib/common/in-app-browser";
import { calendarDescription, calendarEvents } from "@/lib/export/calendar-events";
import { endedOverAYearAgo } from "@/lib/export/feed-files";
import { routeFor, type CalendarRoute } from "@/lib/export/subscribe";
import type { BaseWeek } from "@/lib/model/week";
import { siteSettings } from "@/lib/student/sheets/published-terms";
import { CalendarOptions, type CalendarExport } from "./calendar-options";
import { Subscribe } from "./subscribe";
import { useExportedWeek, useSaveFile } from "./use-exported-week";

const GoogleSync = dynamic(() => import("./google-sync"), {
  ssr: false,
  loading: () => <Loading label="Loading the sync" />,
});

const NAMES: Record<CalendarRoute, string> = {
  subscribe: "Subscribe",
  google: "Google Calendar",
  file: "Calendar file",
};

function IcsExport({ source, name, reminder }: CalendarExport) {
  const { save, failure } = useSaveFile(useExportedWeek().fileName);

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
        Then open it. Put it in a new calendar, so it is easy to remove later.
      </p>
    </>
  );
}

function whyNoFeed(base: BaseWeek | null, today: string): string | null {
  if (base?.origin !== "published" || !base.link.term) return "Its timetable is only on this device.";
  if (!base.dates || base.dates.unknown) return "The term's dates aren't out yet.";
  return IS_STATIC_SITE && endedOverAYearAgo(base.link.term, base.dates, today)
    ? "It ended over a year ago."
    : null;
}

function Google({ clientId }: { clientId: string | undefined }) {
  if (!clientId)
    return (
      <Notice title="Sync is not set up on this site">The other ways work with Google Calendar too.</Notice>
    );
  if (isInAppBrowser(navigator.userAgent))
    return (
      <Notice kind="warning" title="Google can't sign you in here. Open this page in Chrome or Safari." />
    );
  return (
    <CalendarOptions follows="Later changes arrive only when you sync again.">
      {(calendar) => <GoogleSync clientId={clientId} {...calendar} />}
    </CalendarOptions>
  );
}

/** Opens on the route that works on this device. The others are below it. */
export function AddToCalendar() {
  const clientId = useReadable(siteSettings).googleClientId;
  const noFeed = whyNoFeed(useWeek().base, useNow().date);
  const [chosen, setChosen] = useState<CalendarRoute | null>(null);
  const route =
    chosen ?? routeFor({ userAgent: navigator.userAgent, hasFeed: !noFeed, hasSync: Boolean(clientId) });
  return (
    <>
      {route === "google" && <Google clientId={clientId} />}
      {route === "subscribe" &&
        (noFeed ? <Notice title="You can't subscribe to this week">{noFeed}</Notice> : <Subscribe />)}
      {route === "file" && (
        <CalendarOptions follows="It won't follow later changes.">
          {(calendar) => <IcsExport {...calendar} />}
        </CalendarOptions>
      )}
      <FieldGroup label="Other ways">
        {(["subscribe", "google", "file"] as const)
          .filter((other) => other !== route)
          .map((other) => (
            <Button key={other} className="flex-1" onClick={() => setChosen(other)}>
              {NAMES[other]}
            </Button>
          ))}
      </FieldGroup>
    </>
  );
}
