"use client";

import { SearchX } from "lucide-react";
import { parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import { useState } from "react";
import { AfterArrival } from "@/components/schedule/after-arrival";
import { WeekdayTabs } from "@/components/schedule/weekday-tabs";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Chip, INPUT_CLASS } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { EmptyState, PageHeader } from "@/components/ui/page";
import { parseIfValid } from "@/lib/common/format";
import { usualDay, type CampusDay, type Listing } from "@/lib/directory/on-date";
import { roomKey } from "@/lib/reading/names/room-names";
import { hasWords } from "@/lib/directory/search";
import { dateSchema, DAYS, timeSchema, type Day } from "@/lib/model/time";
import { Availability } from "./availability";
import {
  CampusBadge,
  CampusSelect,
  describeScope,
  Lacking,
  OnDate,
  Sources,
  useCampus,
  WithDirectory,
} from "./campus";
import { useWhen, whenParsers } from "./use-when";

const TITLE = "Rooms and teachers";
const NOUNS = ["room", "teacher"] as const;

const parsers = {
  ...whenParsers,
  kind: parseAsStringLiteral(NOUNS).withDefault("room"),
  named: parseAsString.withDefault(""),
};

const isCalled = ({ name, aliases }: Listing, text: string) =>
  hasWords(name, text) ||
  [name, ...aliases].some(
    (alias) => roomKey(alias).includes(roomKey(text)) || alias.toLowerCase().includes(text.toLowerCase()),
  );

/** A field is empty while it is half typed, and must not snap back meanwhile. */
function WhenField(props: {
  type: "date" | "time";
  label: string;
  value: string;
  onChange: (value: string) => void;
}) {
  const [halfTyped, setHalfTyped] = useState<string | null>(null);
  const schema = props.type === "date" ? dateSchema : timeSchema;
  return (
    <input
      type={props.type}
      aria-label={props.label}
      className={`${INPUT_CLASS} min-w-0 flex-1 basis-30 px-2!`}
      value={halfTyped ?? props.value}
      onChange={({ target: { value } }) => {
        const whole = parseIfValid(schema, value);
        setHalfTyped(whole ? null : value);
        if (whole) props.onChange(whole);
      }}
      onBlur={() => setHalfTyped(null)}
    />
  );
}

function FreeNow() {
  const [{ kind, named }, setParams] = useQueryStates(parsers);
  const { date, day, time, isNow, label, chosen } = useWhen();
  const campus = useCampus({ date });
  // On a phone the rooms come first, and the choice of another time is a tap away.
  const [isOpen, setOpen] = useState(() => matchMedia("(width >= 40rem)").matches);
  const showUsual = (weekday: Day) => void setParams({ day: weekday, date: null, time });

  return (
    <div className="space-y-3">
      <PageHeader title={kind === "room" ? "Rooms" : "Teachers"}>
        <CampusBadge campus={campus} />
      </PageHeader>
      <Disclosure
        open={isOpen || campus.refs.length === 0}
        onToggle={setOpen}
        title={
          <>
            {isNow && "Now: "}
            {label} <span className="text-muted block font-normal">{describeScope(campus.scope)}</span>
          </>
        }
      >
        <div className="grid grid-cols-1 gap-2 md:grid-cols-2 xl:grid-cols-[24rem_23rem_1fr] xl:gap-6">
          <WeekdayTabs options={DAYS} value={day} onChange={showUsual} />
          <div className="flex flex-wrap gap-1.5">
            <WhenField
              type="date"
              label="Date"
              value={date ?? ""}
              onChange={(next) => void setParams({ date: next, day: null, time })}
            />
            <WhenField
              type="time"
              label="Time"
              value={time}
              onChange={(next) => void setParams({ time: next })}
            />
            <Chip
              pressed={isNow}
              className="shrink-0"
              onClick={() => void setParams({ day: null, date: null, time: null })}
            >
              Now
            </Chip>
          </div>
          <CampusSelect campus={campus} />
        </div>
      </Disclosure>
      <div className="flex max-w-xl flex-wrap gap-1.5">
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
          className={`${INPUT_CLASS} min-w-0 flex-1 basis-20`}
          value={named}
          onChange={({ target }) => void setParams({ named: target.value })}
        />
      </div>
      <WithDirectory campus={campus}>
        {({ sheets, listings }) => {
          const found = listings.filter(
            (listing) => listing.kind === kind && isCalled(listing, named.trim()),
          );
          const answer = (on: CampusDay) => (
            <>
              {on.remarks.length > 0 && (
                <Notice
                  kind={on.hasExams ? "warning" : "info"}
                  title={on.remarks.join(". ")}
                  actions={<Button onClick={() => showUsual(day)}>See a usual {day}</Button>}
                >
                  {on.hasExams && `Any ${kind} may be busy with an exam.`}
                </Notice>
              )}
              <Availability
                scope={campus.scope}
                listings={found}
                noun={kind}
                day={on}
                time={time}
                chosen={chosen}
              />
            </>
          );
          return (
            <>
              <Lacking campus={campus} />
              {date ? (
                <OnDate term={campus.scope.in} sheets={sheets} date={date}>
                  {answer}
                </OnDate>
              ) : (
                answer(usualDay(sheets, day))
              )}
              {found.length === 0 && (
                <EmptyState
                  icon={SearchX}
                  title={`No ${kind}s`}
                  text={named && `None is called “${named}”.`}
                />
              )}
              <Sources sheets={sheets} />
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
