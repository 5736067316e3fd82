"use client";

import { Check, Pin, Puzzle } from "lucide-react";
import { parseAsArrayOf, parseAsString, useQueryStates } from "nuqs";
import { useMemo, useRef } from "react";
import { AfterArrival } from "@/components/schedule/after-arrival";
import { NeedsWeek } from "@/components/schedule/needs-week";
import { OriginBadge } from "@/components/schedule/origin-badge";
import { SheetStatus } from "@/components/schedule/sheet-status";
import { AppLink } from "@/components/ui/app-link";
import { Badge } from "@/components/ui/badge";
import { Button, buttonClass, IconButton } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { EmptyState, PageHeader, Panel } from "@/components/ui/page";
import { useLink, useSettings, useWeek } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import type { Color, PlacedEntry } from "@/lib/model/entry";
import { describeLink } from "@/lib/model/link";
import { basketsOf, clashesWith, pickWays, type Elective, type Way } from "@/lib/planner/baskets";
import { firstWishes, planBaskets, type Basket } from "@/lib/planner/planning";
import { listSlots } from "@/lib/schedule/calendar/describe";
import type { OpenSheet } from "@/lib/schedule/week/base-week";
import { usualWeek } from "@/lib/schedule/week/entries";
import { takeOffers } from "@/lib/schedule/week/picks";
import { dispatch, noteInSettings } from "@/lib/student/tab/dispatch";
import { basketColor, Preview } from "./preview";
import { Ranking } from "./ranking";

function Verdict({ elective: { ways, clashes } }: { elective: Elective }) {
  if (ways.length > 0) {
    const inSome = clashes.length > 0 ? ", in some groups" : "";
    return <span className="text-lime font-semibold">Fits your week{inSome}</span>;
  }
  const names = [...new Set(clashes.map(({ name }) => name))].join(", ");
  return (
    <span className="text-rose font-semibold">
      {names ? `Clashes with ${names}` : "Its own classes overlap"}
    </span>
  );
}

interface BasketPanelProps {
  basket: Basket;
  color: Color;
  fixed: PlacedEntry[];
  picked: string[];
  onInclude: (included: boolean) => void;
  onPin: (id: string | null) => void;
}

function BasketPanel({ basket, color, fixed, picked, onInclude, onPin }: BasketPanelProps) {
  const { clock } = useSettings();
  const { name, electives, state, pinned } = basket;
  const around = fixed.filter(({ origin }) => !electives.some(({ id }) => id === origin?.subjectId));
  const mine = electives.filter(({ id }) => picked.includes(id)).map((elective) => elective.name);

  return (
    <Panel aria-label={name} data-color={color} className="py-2!">
      <div className="flex flex-wrap items-center gap-x-2">
        <span className="bg-tone size-2.5 rounded-full" />
        <h3 className="font-bold wrap-anywhere">{name}</h3>
        <span className="text-muted flex-1 text-sm">{countOf(electives.length, "elective")}</span>
        <Checkbox checked={state !== "left out"} onChange={({ target }) => onInclude(target.checked)}>
          Plan<span className="sr-only"> {name}</span>
        </Checkbox>
      </div>
      {state === "left out" ? (
        <p className="text-muted pb-2 text-sm">
          Left out
          {mine.length > 0 && `: you keep ${mine.join(", ")}`}.
        </p>
      ) : (
        <ul>
          {electives.map((elective) => {
            const { id, classes } = elective;
            const isPinned = elective === pinned;
            const colorOf = (entry: PlacedEntry) =>
              clashesWith([entry], around).length > 0 ? "rose" : color;
            return (
              <li key={id} className="border-line flex gap-3 border-t py-3">
                <Preview
                  title={elective.name}
                  fixed={around}
                  added={classes.map((entry) => ({ ...entry, color: colorOf(entry) }))}
                  className="mt-1 w-14"
                />
                <div className="min-w-0 flex-1 text-xs wrap-anywhere">
                  <p className="text-sm font-bold">
                    {elective.name}{" "}
                    {picked.includes(id) && (
                      <Badge color={color} icon={Check}>
                        Yours
                      </Badge>
                    )}
                  </p>
                  <p className="text-muted my-0.5">{listSlots(classes, clock)}</p>
                  <Verdict elective={elective} />
                </div>
                <IconButton
                  icon={Pin}
                  label={`Pin ${elective.name}`}
                  aria-pressed={isPinned}
                  variant={isPinned ? "primary" : "quiet"}
                  className="-mr-1"
                  onClick={() => onPin(isPinned ? null : id)}
                />
              </li>
            );
          })}
        </ul>
      )}
    </Panel>
  );
}

const TITLE = "Elective planner";
const parsers = { skip: parseAsArrayOf(parseAsString), pin: parseAsArrayOf(parseAsString).withDefault([]) };

function Baskets({ sheet }: { sheet: OpenSheet }) {
  const [{ link }, settings] = [useLink(), useSettings()];
  const { entries, edits, owner } = useWeek();
  const [{ skip, pin }, setWishes] = useQueryStates(parsers);
  const basketsTitle = useRef<HTMLHeadingElement>(null);
  const { catalog, plan } = sheet;
  const taken = takeOffers(catalog, plan, link);
  const picks = { ...taken.picks, sections: taken.sections };
  const batchKey = [sheet.ref.term.id, sheet.ref.sheet.id, plan.batch].join("/");
  const told = skip ?? settings.leftOut?.[batchKey];
  const { leftOut, yielded } = useMemo(() => {
    if (!told) return firstWishes({ catalog, plan }, usualWeek(entries), edits);
    return {
      leftOut: basketsOf(plan).flatMap(({ id, name }) => (told.includes(id) ? name : [])),
      yielded: [],
    };
  }, [told, catalog, plan, entries, edits]);
  const planning = useMemo(
    () => planBaskets({ catalog, plan }, usualWeek(entries), edits, { leftOut, pinned: pin }),
    [catalog, plan, entries, edits, leftOut, pin],
  );
  const open = new Set(planning.fixed.filter(({ undecided }) => undecided).map(({ name }) => name));

  function goToBaskets(): void {
    basketsTitle.current?.scrollIntoView();
    basketsTitle.current?.focus();
  }

  function leaveOut(names: string[]): void {
    const ids = basketsOf(plan).flatMap(({ id, name }) => (names.includes(name) ? id : []));
    void setWishes({ skip: ids });
    if (owner.kind === "mine") noteInSettings((now) => ({ leftOut: { ...now.leftOut, [batchKey]: ids } }));
  }

  function apply(ways: Way[]): void {
    const label = `Picked ${ways.map(({ name }) => name).join(", ")}`;
    dispatch({ type: "chose", label, patch: pickWays(catalog, plan, picks, ways), mode: "replace" });
  }

  return (
    <div className="grid items-start gap-6 lg:grid-cols-[minmax(0,1fr)_25rem]">
      <section aria-label="Best combinations" className="min-w-0 space-y-3">
        <h2 className="sr-only">Best combinations</h2>
        <Button icon={Pin} className="w-full lg:hidden" onClick={goToBaskets}>
          Pin the electives you want
        </Button>
        {open.size > 0 && (
          <Notice title={`Choose your group of ${[...open].join(", ")}`}>
            Until then, all its groups count as busy.
          </Notice>
        )}
        {yielded.map(({ basket, why }) => (
          <Notice key={basket} kind="warning" title={`${basket} is left out`}>
            {why}
          </Notice>
        ))}
        <Ranking
          planning={planning}
          picks={picks}
          onApply={apply}
          onGiveUp={(choice) => {
            if (choice.pin) void setWishes({ pin: pin.filter((id) => id !== choice.pin?.id) });
            else leaveOut([...leftOut, choice.basket]);
            document.querySelector("main")?.focus({ preventScroll: true });
          }}
        />
      </section>
      <section className="min-w-0 space-y-3">
        <div>
          <h2 ref={basketsTitle} tabIndex={-1} className="text-lg font-bold outline-none">
            Your elective groups
          </h2>
          <p className="text-muted text-sm">Pin what you want. Untick a group you don&apos;t take.</p>
        </div>
        {planning.baskets.map((basket, at) => (
          <BasketPanel
            key={basket.name}
            basket={basket}
            color={basketColor(at)}
            fixed={planning.fixed}
            picked={picks.selectedSubjects}
            onInclude={(included) =>
              leaveOut(included ? leftOut.filter((name) => name !== basket.name) : [...leftOut, basket.name])
            }
            onPin={(id) =>
              void setWishes({
                pin: [...pin.filter((other) => other !== basket.pinned?.id), ...(id ? [id] : [])],
              })
            }
          />
        ))}
      </section>
    </div>
  );
}

function Body() {
  const {
    base,
    sheet: { value: sheet, error },
  } = useWeek();
  const { search } = useLink();
  if (sheet && base?.hasElectives) return <Baskets sheet={sheet} />;
  if (error) return <SheetStatus />;
  if (!sheet && base?.origin !== "carried" && !search.fault)
    return <Loading label="Loading your electives…" />;
  return (
    <EmptyState
      icon={Puzzle}
      title={sheet ? "No electives to plan" : "The planner needs the timetable file"}
      text={sheet ? "Your batch has none this term." : "On Today, tap Change and open it."}
    >
      <AppLink to="/" className={buttonClass("primary")}>
        See my week
      </AppLink>
    </EmptyState>
  );
}

export function Planner() {
  const { base } = useWeek();
  return (
    <AfterArrival title={TITLE}>
      <NeedsWeek title={TITLE}>
        <PageHeader
          title={TITLE}
          subtitle={
            base && (
              <>
                {describeLink(base.link)} <OriginBadge sample={base.sample} origin={base.origin} />
              </>
            )
          }
        />
        <Body />
      </NeedsWeek>
    </AfterArrival>
  );
}
