import { linkQuery, type Link } from "@/lib/model/link";

export interface SubscribeLinks {
  feed: string;
  google: string;
  apple: string;
  outlook: string;
}

/** The link must name its term, or a later one would take its place in the subscriber's calendar. */
export function subscribeLinks(origin: string, link: Link & { term: string }, name: string): SubscribeLinks {
  const feed = `${origin}/api/calendar.ics${linkQuery(link)}`;
  const webcal = feed.replace(/^https?/, "webcal");
  return {
    feed,
    google: `https://calendar.google.com/calendar/r?cid=${encodeURIComponent(webcal)}`,
    apple: webcal,
    outlook: `https://outlook.live.com/calendar/0/addfromweb?url=${encodeURIComponent(feed)}&name=${encodeURIComponent(name)}`,
  };
}
