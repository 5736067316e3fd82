"use client";

import { Pin, Puzzle } from "lucide-react";
import { parseAsArrayOf, parseAsString, useQueryStates } from "nuqs";
import { useMemo, useRef } from "react";
import { AfterArrival } from "@/components/schedule/after-arrival";
import { NeedsWeek } from "@/components/schedule/needs-week";
import { OriginBadge } from "@/components/schedule/origin-badge";
import { SheetStatus } from "@/components/schedule/sheet-status";
import { AppLink } from "@/components/ui/app-link";
import { Button, buttonClass } from "@/components/ui/button";
import { Loading, Notice } from "@/components/ui/notice";
import { EmptyState, PageHeader } from "@/components/ui/page";
import { useLink, useSettings, useWeek } from "@/context/user-context";
import { describeLink } from "@/lib/model/link";
import { pickWays, type Way } from "@/lib/planner/baskets";
import { firstWishes, planBaskets } from "@/lib/planner/planning";
import type { OpenSheet } from "@/lib/schedule/week/base-week";
import { usualWeek } from "@/lib/schedule/week/entries";
import { takeOffers } from "@/lib/schedule/week/picks";
import { dispatch, noteInSettings } from "@/lib/student/tab/dispatch";
import { BasketPanel } from "./basket-panel";
import { basketColor } from "./preview";
import { Ranking } from "./ranking";

const TITLE = "Elective planner";
const parsers = { skip: parseAsArrayOf(parseAsString), pin: parseAsArrayOf(parseAsString).withDefault([]) };

function Baskets({ sheet }: { sheet: OpenSheet }) {
  const [{ link }, settings] = [useLink(), useSettings()];
  const { entries, edits, owner } = useWeek();
  const [{ skip, pin }, setWishes] = useQueryStates(parsers);
  const basketsTitle = useRef<HTMLHeadingElement>(null);
  const { catalog, plan } = sheet;
  const { picks } = takeOffers(catalog, plan, link);
  const batchKey = [sheet.ref.term.id, sheet.ref.sheet.id, plan.batch].join("/");
  const told = skip ?? settings.leftOut?.[batchKey];
  const { leftOut, yielded } = useMemo(
    () => (told ? { leftOut: told, yielded: [] } : firstWishes({ catalog, plan }, usualWeek(entries), edits)),
    [told, catalog, plan, entries, edits],
  );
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
    void setWishes({ skip: names });
    if (owner.kind === "mine") noteInSettings((now) => ({ leftOut: { ...now.leftOut, [batchKey]: names } }));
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
          Pin electives, or leave baskets out
        </Button>
        {open.size > 0 && (
          <Notice title={`You have not chosen your group of ${[...open].join(", ")}`}>
            Until you do, on your week, every group counts as busy.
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
            Your baskets
          </h2>
          <p className="text-muted text-sm">Pin what you want; untick a basket that you do not take.</p>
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
      title={sheet ? "No electives to plan" : "The planner needs your sheet"}
      text={
        sheet
          ? "This sheet offers your batch none: your week is already whole."
          : "Your week is here without the sheet that it came from. Drop the timetable's file on this page."
      }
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
