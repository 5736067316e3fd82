import {
  calendarDescription,
  calendarEvents,
  USUAL_REMINDER,
  type CalendarEvent,
} from "@/lib/export/calendar-events";
import { toIcs } from "@/lib/export/ics";
import { NO_EDITS } from "@/lib/model/edits";
import type { Picks } from "@/lib/model/link";
import type { WeekRevision } from "@/lib/model/week";
import { indiaNow } from "@/lib/model/date";
import { myExams } from "@/lib/schedule/calendar/my-exams";
import { datesForYear, datesOfSheet, knownDates } from "@/lib/schedule/calendar/term-dates";
import { entriesOfTerm } from "@/lib/schedule/edits/term-entries";
import { heldInTerm } from "@/lib/schedule/revisions/in-force";
import { buildWeek } from "@/lib/schedule/week/base-week";
import { entryOfClass } from "@/lib/schedule/week/entries";
import { takeOffers } from "@/lib/schedule/week/picks";
import { TermError } from "@/lib/terms/format/error";
import { calendarOf } from "@/lib/terms/server/load-parts";
import { historyOf, resolvePlan, weekRevisions, type LinkedPlan } from "@/lib/terms/server/resolve-plan";
import { createRation } from "./ration";
import { route, textAnswer, type Answer } from "./respond";
import { cachedAnswer, linkOf } from "./schedule";

/** `weeks` are the link's classes in each revision. */
export async function feedOf(linked: LinkedPlan, picks: Picks, weeks: WeekRevision[]): Promise<Answer> {
  const { term, sheet, catalog, plan } = linked;
  const calendar = await calendarOf(term);
  const dates = knownDates(datesOfSheet(calendar, sheet));
  if (!dates || dates.unknown) {
    const wayOut = "Download the .ics file from the app instead: it asks for the dates.";
    throw new TermError(
      "no_dates",
      `The dates of ${term.id} are not published, so it has no feed. ${wayOut}`,
    );
  }
  const entries = buildWeek(catalog, plan, picks).classes.map(entryOfClass);
  const revisions = heldInTerm(weeks, dates.lastDay, indiaNow(Date.now()).date);
  // A feed of electives alone leaves out the notices: the subscriber has them from the core's feed.
  const hasCore =
    picks.without.length === 0 || takeOffers(catalog, plan, picks).offers.some(({ role }) => role === "core");
  const source = {
    entries: entriesOfTerm(revisions, NO_EDITS),
    ...(!hasCore && { notices: [] }),
    dates: datesForYear(dates, sheet.year),
    exams: myExams(calendar.exams, entries),
    scope: [term.id, sheet.campus, sheet.year, plan.batch].join("/"),
    // A revision that removes a class shortens its series, which the class's own count of revisions misses.
    sequence: term.manifest.calendarRevision + historyOf(linked).length - 1,
  };
  // A feed of one elective is named after it, to tell it from the core's in the subscriber's list of
  // calendars.
  const subjects = new Set(entries.map((entry) => entry.name));
  const only =
    picks.without.length > 0 && picks.selectedSubjects.length === 1 && subjects.size <= 2
      ? [...subjects].slice(0, 1)
      : [];
  const name = [`JIIT ${plan.batch ?? sheet.campus}`, term.id, ...only].join(" · ");
  return feedAnswer(calendarEvents(source), name, calendarDescription(source));
}

export function feedAnswer(events: CalendarEvent[], name: string, description?: string): Answer {
  const text = toIcs(events, { name, description, reminder: USUAL_REMINDER, feed: true });
  return textAnswer(text, "text/calendar; charset=utf-8", {
    "Content-Disposition": 'inline; filename="timetable.ics"',
  });
}

// A calendar app waits patiently, but after a refusal may not ask again for a day. So the queue is long.
export const rationed = createRation("feeds", 100);

export const getFeed = route(async (query) => {
  const link = linkOf(query);
  const linked = await resolvePlan(link);
  const { id, manifest } = linked.term;
  // The sample term has no stored calendar: its dates are made from today's, so today is part of the key.
  const dates = manifest.calendar ?? indiaNow(Date.now()).date;
  const history = historyOf(linked).map(({ date, version }) => [date, version]);
  return cachedAnswer(
    linked,
    link,
    `feed ${id} ${dates} ${manifest.calendarRevision} ${history.join()}`,
    () => rationed(async () => feedOf(linked, link, await weekRevisions(linked, link))),
  );
});
