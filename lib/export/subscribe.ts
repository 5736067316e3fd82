import { isInAppBrowser } from "@/lib/common/in-app-browser";
import { linkQuery, type Link } from "@/lib/model/link";
import type { OpenSheet } from "@/lib/schedule/week/base-week";
import { feedFilesOfWeek } from "./feed-files";

export interface SubscribeLinks {
  feed: string;
  google: string;
  apple: string;
  outlook: string;
}

export function subscribeLinks(feed: string, name: string): SubscribeLinks {
  const webcal = feed.replace(/^https?/, "webcal");
  return {
    feed,
    google: `https://calendar.google.com/calendar/r?cid=${encodeURIComponent(webcal)}`,
    apple: webcal,
    outlook: `https://outlook.live.com/calendar/0/addfromweb?url=${encodeURIComponent(feed)}&name=${encodeURIComponent(name)}`,
  };
}

export interface Feed {
  path: string;
  label: string;
}

/**
 * On a server (`sheet` is null) any link is one feed. The link must name its term, or the next term would
 * replace it in the subscriber's calendar. A static site has one file for the core and one for each elective;
 * `unlike` says where those differ from the week.
 */
export function feedsOfWeek(
  link: Link,
  sheet: Pick<OpenSheet, "catalog" | "plan"> | null,
): { feeds: Feed[]; unlike: string[] } {
  if (!sheet)
    return { feeds: [{ path: `/api/calendar.ics${linkQuery(link)}`, label: "My week" }], unlike: [] };
  const nameOf = (subjectId: string) =>
    sheet.catalog.subjects.find(({ id }) => id === subjectId)?.name ?? subjectId;
  const files = feedFilesOfWeek(link, sheet);
  const lacking = link.selectedSubjects.filter((id) => !files.some(({ subjectId }) => subjectId === id));
  const hasEveryAnswer = link.sections.every((id) => files.some(({ picks }) => picks.sections.includes(id)));
  return {
    feeds: files.map(({ path, subjectId }) => ({
      path,
      label: subjectId === null ? "Core classes" : nameOf(subjectId),
    })),
    unlike: [
      lacking.length > 0 && `There is no feed for ${lacking.map(nameOf).join(", ")}.`,
      link.without.length > 0 && `It still has ${link.without.map(nameOf).join(", ")}.`,
      !hasEveryAnswer && "It does not follow all your choices of group.",
    ].filter((sentence) => sentence !== false),
  };
}

export type CalendarRoute = "subscribe" | "google" | "file";

interface Device {
  userAgent: string;
  /** The week is of a published term that has its dates. */
  hasFeed: boolean;
  /** The site has Google sync turned on. */
  hasSync: boolean;
}

export const isApple = (userAgent: string): boolean => /iPhone|iPad|Macintosh/.test(userAgent);
/** Google Calendar takes a subscription only from a computer. */
export const isPhone = (userAgent: string): boolean => /Android|iPhone|iPad|Mobile/.test(userAgent);

/** The way into a calendar that works on this device, and keeps most up to date. */
export function routeFor({ userAgent, hasFeed, hasSync }: Device): CalendarRoute {
  if (isApple(userAgent) && hasFeed) return "subscribe";
  if (hasSync && !isInAppBrowser(userAgent)) return "google";
  return hasFeed && !isPhone(userAgent) ? "subscribe" : "file";
}
