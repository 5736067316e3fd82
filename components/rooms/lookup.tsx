"use client";

import { Search, SearchX, Share2, Users } from "lucide-react";
import dynamic from "next/dynamic";
import { parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import { useState } from "react";
import { AfterArrival } from "@/components/schedule/after-arrival";
import { searchOpen } from "@/components/search/search-button";
import { AppLink } from "@/components/ui/app-link";
import { Badge } from "@/components/ui/badge";
import { Button, buttonClass } from "@/components/ui/button";
import { Loading, Notice } from "@/components/ui/notice";
import { EmptyState, PageHeader } from "@/components/ui/page";
import { useAnnounced } from "@/components/ui/use-announced";
import { useLoaded } from "@/context/use-loaded";
import { useLink, useSettings } from "@/context/user-context";
import { dotted } from "@/lib/common/words";
import { findListing } from "@/lib/directory/directory";
import {
  LISTING_KINDS,
  usualDay,
  whereaboutsOf,
  type CampusDay,
  type Listing,
} from "@/lib/directory/on-date";
import { NO_PICKS } from "@/lib/model/link";
import { formatTime } from "@/lib/model/time";
import { buildWeek, linkToSheet } from "@/lib/schedule/week/base-week";
import { encodeFriend } from "@/lib/student/share/comparison";
import { FRIEND_PARAM } from "@/lib/student/share/mark";
import type { KnownRef } from "@/lib/student/sheets/known-sheets";
import { keyOfRef, loadPlan } from "@/lib/student/sheets/load-sheet";
import { CampusBadge, describeScope, Lacking, OnDate, Sources, useCampus, WithDirectory } from "./campus";
import { KINDS } from "./listing-link";
import { ListingWeek } from "./listing-week";
import { useWhen } from "./use-when";

/** A batch's core week, to look at: my own schedule stays as it is. */
function BatchWeek({ listing, sheetRef }: { listing: Listing; sheetRef: KnownRef }) {
  const { refs } = useLink();
  const batch = listing.name;
  const plan = useLoaded(`${keyOfRef(sheetRef)}/${batch}`, () => loadPlan(sheetRef, batch));
  const [sheet] = listing.sheets;
  if (plan.error) {
    return (
      <Notice kind="error" title="This batch's week could not be loaded" onRetry={plan.retry}>
        {plan.error}
      </Notice>
    );
  }
  if (!plan.value || !sheet) return <Loading label={`Loading the week of ${batch}…`} />;
  const classes = buildWeek(sheet.catalog, plan.value, NO_PICKS).classes.map((item) => ({ ...item, sheet }));
  const link = { ...linkToSheet(sheetRef, refs), batch, ...NO_PICKS };
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p className="text-muted text-sm">Without electives.</p>
        <AppLink
          to="/friends"
          params={{ [FRIEND_PARAM]: encodeFriend({ name: "", link, attachment: null }) }}
          className={buttonClass()}
        >
          <Users className="size-4" aria-hidden /> Compare
        </AppLink>
      </div>
      <ListingWeek listing={{ ...listing, classes }} />
    </>
  );
}

const COLORS = { busy: "rose", perhaps: "amber", slip: "violet", closed: "sky", free: "lime" };

/** What a room or teacher has now, or at the moment that was chosen on the Rooms page. */
function AtThatTime({ listing, day }: { listing: Listing; day: CampusDay }) {
  const [{ time, isNow, label }, { clock }] = [useWhen(), useSettings()];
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
    perhaps: [`maybe in class ${howLong}`, doubt?.why],
    slip: ["there may be no such room"],
    closed: [],
    free: [`no class ${howLong}`],
  };
  return (
    <p data-color={COLORS[state]} className="bg-tint rounded-2xl px-4 py-3 text-sm">
      <b className="text-tone">{isNow ? "Now" : label}:</b>{" "}
      {dotted(...words[state], ...day.remarks, day.hasExams && "exams aren't included")}
    </p>
  );
}

const ListingDialog = dynamic(() => import("./listing-dialog"), { ssr: false });

const TITLE = "Look up a week";
const parsers = { kind: parseAsStringLiteral(LISTING_KINDS).withDefault("room"), id: parseAsString };

function Found() {
  const when = useWhen();
  const campus = useCampus({ date: when.date });
  const [{ kind, id }] = useQueryStates(parsers);
  const listing = id === null ? undefined : findListing(campus.directory?.listings ?? [], kind, id);
  const sheetRef = campus.refs.find(({ sheet }) => sheet.id === listing?.sheets[0]?.id);
  const { name: kindName, color, icon } = KINDS[kind];
  const [sharing, setSharing] = useState(false);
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
            {dotted(listing?.detail, describeScope(campus.scope))}
            <CampusBadge campus={campus} />
          </>
        }
      >
        {listing && (kind === "room" || kind === "teacher") && (
          <Button icon={Share2} aria-haspopup="dialog" onClick={() => setSharing(true)}>
            Share
          </Button>
        )}
      </PageHeader>
      {sharing && listing && (
        <ListingDialog campus={campus} listing={listing} onClose={() => setSharing(false)} />
      )}
      <WithDirectory campus={campus}>
        {({ sheets }) =>
          listing && sheetRef ? (
            <>
              {(kind === "room" || kind === "teacher") && (
                <>
                  {when.date ? (
                    <OnDate term={campus.scope.in} sheets={sheets} date={when.date}>
                      {(day) => <AtThatTime listing={listing} day={day} />}
                    </OnDate>
                  ) : (
                    <AtThatTime listing={listing} day={usualDay(sheets, when.day)} />
                  )}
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
                  : `There is no ${kind} “${id.split("~")[0]}”.`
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
