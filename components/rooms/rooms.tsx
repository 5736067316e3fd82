"use client";

import { SearchX } from "lucide-react";
import { createParser, parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import { useState } from "react";
import { AfterArrival } from "@/components/schedule/after-arrival";
import { WeekdayTabs } from "@/components/schedule/weekday-tabs";
import { Chip } from "@/components/ui/chip";
import { EmptyState } from "@/components/ui/empty-state";
import { INPUT_CLASS } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-settings";
import { useDates } from "@/context/user-context";
import { whyNoClasses } from "@/lib/calendar/term-dates";
import { parseIfValid } from "@/lib/common/format";
import type { Listing } from "@/lib/directory/directory";
import { roomKey } from "@/lib/directory/room-names";
import { DAYS, formatTime, timeSchema } from "@/lib/model/time";
import { Availability } from "./availability";
import { CampusBadge } from "./campus-badge";
import { CampusSelect } from "./campus-select";
import { Sources } from "./sources";
import { useCampus } from "./use-campus";
import { WithDirectory } from "./with-directory";

const TITLE = "Rooms and teachers";
const NOUNS = ["room", "teacher"] as const;

const parsers = {
  kind: parseAsStringLiteral(NOUNS).withDefault("room"),
  day: parseAsStringLiteral(DAYS),
  time: createParser({ parse: (text) => parseIfValid(timeSchema, text) ?? null, serialize: String }),
  named: parseAsString.withDefault(""),
};

const isCalled = ({ name, aliases }: Listing, text: string) =>
  [name, ...aliases].some(
    (alias) => roomKey(alias).includes(roomKey(text)) || alias.toLowerCase().includes(text.toLowerCase()),
  );

function FreeNow() {
  const [campus, now, { clock }] = [useCampus(), useNow(), useSettings()];
  const { term, termDates } = useDates();
  const [{ kind, named, ...chosen }, setParams] = useQueryStates(parsers);
  // A time field is empty while it is half typed, and must not snap back meanwhile.
  const [halfTyped, setHalfTyped] = useState(false);
  const [day, time] = [chosen.day ?? now.day, chosen.time ?? now.time];
  const isNow = chosen.day === null && chosen.time === null;
  const closed = isNow && term === campus.scope.in && whyNoClasses(termDates, now.date);

  return (
    <div className="space-y-4">
      <PageHeader
        title={TITLE}
        subtitle={
          <>
            {isNow ? "Free now:" : "Free on"} {day} at {formatTime(time, clock)}{" "}
            <CampusBadge campus={campus} />
          </>
        }
      >
        <CampusSelect campus={campus} />
      </PageHeader>
      <div className="bg-surface border-line grid gap-2 rounded-3xl border p-3 md:grid-cols-2 xl:grid-cols-[28rem_16rem_1fr] xl:gap-6">
        <WeekdayTabs options={DAYS} value={day} onChange={(next) => void setParams({ day: next, time })} />
        <div className="flex gap-1.5">
          <input
            type="time"
            aria-label="Time"
            className={INPUT_CLASS}
            value={halfTyped ? "" : time}
            onChange={({ target: { value } }) => {
              setHalfTyped(value === "");
              if (value) void setParams({ day, time: value });
            }}
            onBlur={() => setHalfTyped(false)}
          />
          <Chip
            pressed={isNow}
            className="shrink-0"
            onClick={() => void setParams({ day: null, time: null })}
          >
            Now
          </Chip>
        </div>
        <div className="flex gap-1.5 md:max-xl:col-span-2">
          {NOUNS.map((noun) => (
            <Chip
              key={noun}
              pressed={noun === kind}
              className="shrink-0"
              onClick={() => void setParams({ kind: noun, named: null })}
            >
              {noun === "room" ? "Rooms" : "Teachers"}
            </Chip>
          ))}
          <input
            type="search"
            aria-label={`Filter ${kind}s by name`}
            placeholder="Filter"
            className={INPUT_CLASS}
            value={named}
            onChange={({ target }) => void setParams({ named: target.value })}
          />
        </div>
      </div>
      {closed && <Notice title={`Today: ${closed}`}>Below is a usual {day}.</Notice>}
      <WithDirectory campus={campus}>
        {({ sheets, listings }) => {
          const found = listings.filter(
            (listing) => listing.kind === kind && isCalled(listing, named.trim()),
          );
          return (
            <>
              <Sources sheets={sheets} />
              <Availability scope={campus.scope} listings={found} noun={kind} day={day} time={time} />
              {found.length === 0 && (
                <EmptyState
                  icon={SearchX}
                  title={`No ${kind}s`}
                  text={named ? `None is called “${named}” in these sheets.` : "These sheets name none."}
                />
              )}
            </>
          );
        }}
      </WithDirectory>
    </div>
  );
}

export function Rooms() {
  return (
    <AfterArrival title={TITLE}>
      <FreeNow />
    </AfterArrival>
  );
}
