import { useEffect } from "react";
import { answersAhead } from "@/components/cards/answer";
import { useMyExams } from "@/components/exams/use-my-exams";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useLink, useNow, useSession, useSettings, useWeek } from "@/context/user-context";
import { currentPage } from "@/lib/common/host";
import { saveLastPaint } from "@/lib/offline/first-paint/last-paint";
import { paintKey } from "@/lib/offline/first-paint/paint";
import { contains } from "@/lib/model/date";
import { sameWeeks, weeksToCompare } from "@/lib/schedule/calendar/same-weeks";
import { session } from "@/lib/student/tab/dispatch";

// Off the path of the tap that caused the render.
const SAVE_AFTER_MS = 400;

/** Keeps a copy of the student's own week as rendered, for the next visit to paint before React has loaded. */
export function useLastPaint(showsOnlyTheWeek: boolean): void {
  const { ready } = useLink();
  const { base, pending, owner, isEarlierChoice } = useWeek();
  const { term, dates, exams } = useDates();
  const now = useNow();
  const today = now.date;
  const { entries, loading, error } = useTermEntries(weeksToCompare(today));
  const { papers } = useMyExams();
  // The page shows the config's name and notices, which can change while nothing else does.
  useSession(({ configs }) => configs);
  useSession(({ week }) => week.lastSeen);
  const { clock } = useSettings();
  const isMyWeek = owner.kind === "mine" && !isEarlierChoice;
  const worthKeeping =
    showsOnlyTheWeek && ready && base !== null && !pending && !loading && !error && isMyWeek;

  useEffect(() => {
    if (!worthKeeping) return;
    // Taken now: by the time of saving, storage may be ahead of what is rendered.
    const of = paintKey(session.get(), session.get().settings);
    function save(): void {
      const page = document.getElementById("page");
      const range = sameWeeks(entries, dates, today, papers);
      // The cards may show another week, which need not look like this one.
      const monday = page?.querySelector<HTMLElement>("[data-monday]")?.dataset.monday;
      if (!page || !monday || !contains(range, monday) || currentPage() !== "/") return;
      const answers = answersAhead({ term, dates, entries, exams, papers }, now, range.to, clock);
      saveLastPaint(location.search, { of, html: page.innerHTML, answers, ...range });
    }
    const timer = setTimeout(save, SAVE_AFTER_MS);
    window.addEventListener("pagehide", save);
    return () => {
      clearTimeout(timer);
      window.removeEventListener("pagehide", save);
    };
  });
}
