import { CalendarArrowDown, FileText } from "lucide-react";
import { FeedLinks } from "@/components/export/feed-links";
import { makePdf, useSaveFile } from "@/components/export/use-exported-week";
import { LinkOffer } from "@/components/share/link-offer";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Disclosure } from "@/components/ui/disclosure";
import { FieldError } from "@/components/ui/field";
import { useLoaded } from "@/context/use-loaded";
import { useDates, useLink, useNow, useSettings } from "@/context/user-context";
import { IS_STATIC_SITE } from "@/lib/common/host";
import { dotted } from "@/lib/common/words";
import type { Listing } from "@/lib/directory/on-date";
import { USUAL_REMINDER } from "@/lib/export/calendar-events";
import { endedOverAYearAgo } from "@/lib/export/feed-files";
import { listingEntries, listingEvents, listingFeedPaths } from "@/lib/export/listing";
import { layOutWeek } from "@/lib/export/week-layout";
import { fetchTermDates } from "@/lib/terms/fetch-terms";
import { describeScope, Lacking, type Campus } from "./campus";
import { lookupParams } from "./listing-link";

interface ListingDialogProps {
  campus: Campus;
  listing: Listing;
  onClose: () => void;
}

/** A teacher's or a room's week as a link, a PDF, a calendar file and a feed. */
export default function ListingDialog({ campus, listing, onClose }: ListingDialogProps) {
  const { scope, refs, lacking } = campus;
  const [{ publishedTerms }, mine, { clock }, today] = [useLink(), useDates(), useSettings(), useNow().date];
  const { save, failure } = useSaveFile(
    `timetable-${listing.name.replace(/[^\p{L}\d]+/gu, "-")}-${scope.in}`,
  );
  const listed = publishedTerms.find(({ id }) => id === scope.in);
  const published = useLoaded(listed ? scope.in : null, () => fetchTermDates(scope.in, listed?.datesVersion));
  const ownDates = mine.term === scope.in ? mine.termDates : null;
  const calendar = published.value?.dates ? published.value : { dates: ownDates, exams: [] };
  const eventsAt = (sequence: number) => listingEvents(listing, { scope, calendar, sequence }, refs);
  const name = `JIIT ${listing.name}`;
  const isOnlyHere = listing.sheets.some(({ id }) =>
    refs.some(({ sheet }) => sheet.id === id && sheet.dropped),
  );
  const dates = published.value?.dates;
  const hasFeed = dates && !isOnlyHere && !(IS_STATIC_SITE && endedOverAYearAgo(scope.in, dates, today));
  const leftOut = lacking.length > 0 ? `Not included: ${lacking.join("; ")}` : "";

  function savePdf(): void {
    const heading = { title: listing.name, subtitle: dotted(describeScope(scope), leftOut) };
    void save("pdf", () => makePdf({ layout: layOutWeek(listingEntries(listing), clock), heading }));
  }

  async function makeIcs(): Promise<string> {
    const { sequenceAt, toIcs } = await import("@/lib/export/ics");
    return toIcs(eventsAt(sequenceAt(Date.now()))!, { name, description: leftOut, reminder: USUAL_REMINDER });
  }

  const hasDates = eventsAt(0) !== null;
  return (
    <Dialog title={`Share the week of ${listing.name}`} onClose={onClose}>
      <LinkOffer
        path={`/lookup?${new URLSearchParams(lookupParams(scope, listing))}`}
        title={name}
        hasQrCode={false}
      >
        <Lacking campus={campus} />
        {isOnlyHere && <p className="text-muted text-sm">The link lacks the classes from your own files.</p>}
      </LinkOffer>
      <div className="flex flex-wrap gap-2 *:flex-1">
        <Button icon={FileText} onClick={savePdf}>
          PDF
        </Button>
        <Button icon={CalendarArrowDown} disabled={!hasDates} onClick={() => save("ics", makeIcs)}>
          Calendar file
        </Button>
      </div>
      <FieldError>{failure ?? published.error}</FieldError>
      {!hasDates && (published.value || !listed) && (
        <p className="text-muted text-sm">
          A calendar needs the term&apos;s dates, which aren&apos;t out yet.
        </p>
      )}
      {hasFeed && (
        <Disclosure title="Subscribe, to follow updates">
          <FeedLinks
            feed={{
              label: "Feed",
              path: listingFeedPaths(scope, listing)[IS_STATIC_SITE ? "file" : "route"],
            }}
            name={name}
          />
        </Disclosure>
      )}
    </Dialog>
  );
}
