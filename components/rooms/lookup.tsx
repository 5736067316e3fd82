"use client";

import { Search, SearchX } from "lucide-react";
import { parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import { AfterArrival } from "@/components/schedule/after-arrival";
import { searchOpen } from "@/components/search/search-button";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { useAnnounced } from "@/components/ui/use-announced";
import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-readable";
import { findListing } from "@/lib/directory/directory";
import { LISTING_KINDS, type Listing } from "@/lib/directory/listing";
import { whereaboutsOf, type CampusDay } from "@/lib/directory/on-date";
import { formatTime } from "@/lib/model/time";
import { BatchWeek } from "./batch-week";
import { CampusBadge, describeScope, Lacking } from "./campus";
import { KINDS } from "./listing-link";
import { ListingWeek } from "./listing-week";
import { OnDate } from "./on-date";
import { Sources } from "./sources";
import { useCampus } from "./use-campus";
import { WithDirectory } from "./with-directory";

const COLORS = { busy: "rose", perhaps: "amber", slip: "violet", closed: "sky", free: "lime" };

/** What a room or teacher has at this moment. */
function RightNow({ listing, day }: { listing: Listing; day: CampusDay }) {
  const [{ time }, { clock }] = [useNow(), useSettings()];
  const { state, on, doubt, until, next } = whereaboutsOf(listing, day, time);
  const howLong = until ? `until ${formatTime(until, clock)}` : "for the rest of the day";
  const classes = on.map(
    ({ subject, room }) => `${subject}${room && listing.kind !== "room" ? `, ${room}` : ""}`,
  );
  const words = {
    busy: [
      `in class ${howLong}`,
      ...classes,
      next && `then ${next.room ?? next.subject} at ${formatTime(next.start, clock)}`,
    ],
    perhaps: [`perhaps in class ${howLong}`, doubt?.why],
    slip: ["there may be no such room"],
    closed: [],
    free: [`no class listed ${howLong}`],
  };
  return (
    <p data-color={COLORS[state]} className="bg-tint rounded-2xl px-4 py-3 text-sm">
      <b className="text-tone">Now:</b>{" "}
      {[...words[state], ...day.remarks, day.hasExams && "exams are not listed here"]
        .filter(Boolean)
        .join(" · ")}
    </p>
  );
}

const TITLE = "Look up a week";
const parsers = { kind: parseAsStringLiteral(LISTING_KINDS).withDefault("room"), id: parseAsString };

function Found() {
  const [campus, now] = [useCampus(), useNow()];
  const [{ kind, id }] = useQueryStates(parsers);
  const listing = id === null ? undefined : findListing(campus.directory?.listings ?? [], kind, id);
  const sheetRef = campus.refs.find(({ sheet }) => sheet.id === listing?.sheets[0]?.id);
  const { name: kindName, color, icon } = KINDS[kind];
  useAnnounced(listing ? `The week of ${listing.name}.` : null);

  return (
    <>
      <PageHeader
        title={listing?.name ?? TITLE}
        subtitle={
          <>
            {listing && (
              <Badge color={color} icon={icon}>
                {kindName}
              </Badge>
            )}
            {[listing?.detail, describeScope(campus.scope)].filter(Boolean).join(" · ")}
            <CampusBadge campus={campus} />
          </>
        }
      />
      <WithDirectory campus={campus}>
        {({ sheets }) =>
          listing && sheetRef ? (
            <>
              {(kind === "room" || kind === "teacher") && (
                <>
                  <OnDate term={campus.scope.in} sheets={sheets} date={now.date}>
                    {(day) => <RightNow listing={listing} day={day} />}
                  </OnDate>
                  <Lacking campus={campus} />
                </>
              )}
              {kind === "batch" ? (
                <BatchWeek listing={listing} sheetRef={sheetRef} />
              ) : (
                <ListingWeek listing={listing} />
              )}
              <Sources sheets={kind === "batch" || kind === "subject" ? listing.sheets : sheets} />
            </>
          ) : (
            <EmptyState
              icon={id === null ? Search : SearchX}
              title={id === null ? "Whose week?" : `No such ${kind}`}
              text={
                id === null
                  ? "Find any subject, batch, room or teacher."
                  : `These sheets have no ${kind} “${id.split("~")[0]}”.`
              }
            >
              {id !== null && <Lacking campus={campus} />}
              <Button variant="primary" icon={Search} onClick={() => searchOpen.set(true)}>
                Search the campus
              </Button>
            </EmptyState>
          )
        }
      </WithDirectory>
    </>
  );
}

export function Lookup() {
  return (
    <AfterArrival title={TITLE}>
      <Found />
    </AfterArrival>
  );
}
