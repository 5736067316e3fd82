import { expect, test } from "vitest";
import { feedFiles } from "@/lib/export/feed-files";
import { feedsOfWeek, subscribeLinks, routeFor } from "@/lib/export/subscribe";
import { EMPTY_LINK } from "@/lib/model/link";

const link = { ...EMPTY_LINK, term: "EVEN26", campus: "62", year: 2, batch: "B3" };
const groups = { type: "T", sections: ["HS211.T1", "HS211.T2"].map((id) => ({ id, classIds: [] })) };
const offer = (subjectId, role, choices = []) => ({ subjectId, role, classIds: [], choices });
const plan = {
  batch: "B3",
  offers: [offer("CS211", "core"), offer("HS211", "elective", [groups]), offer("BT211", "other")],
};
const candidates = [{ answer: "HS211.A" }, { answer: "HS211.B" }];
const catalog = {
  subjects: [{ id: "HS211", name: "Ethics" }],
  questions: [{ id: "HS211", subjectId: "HS211", candidates }],
};

test("subscription links carry the whole feed address, as webcal for Google and Apple", () => {
  const [{ path }] = feedsOfWeek(link, null).feeds;
  const links = subscribeLinks(`https://school.example${path}`, "B3 & me");
  expect(links.apple).toBe("webcal://school.example/api/calendar.ics?term=EVEN26&campus=62&year=2&batch=B3");
  expect(new URL(links.google).searchParams.get("cid")).toBe(links.apple);
  expect(Object.fromEntries(new URL(links.outlook).searchParams)).toEqual({
    url: links.feed,
    name: "B3 & me",
  });
});

test("on a static site a week is the core's file and each elective's, with the student's answers", () => {
  const picks = { selectedSubjects: ["HS211", "BT211"], sections: ["HS211.T2"], courses: ["HS211.B"] };
  const { feeds, unlike } = feedsOfWeek({ ...link, ...picks }, { catalog, plan });
  expect(feeds).toEqual([
    { label: "Core classes", path: "/feeds/EVEN26/62/2/B3/core.ics" },
    { label: "Ethics", path: "/feeds/EVEN26/62/2/B3/HS211~HS211.T2~HS211.B.ics" },
  ]);
  expect(unlike).toEqual(["There is no feed for BT211."]);
  expect(feedFiles(link, { catalog, plan }).map(({ path }) => path)).toEqual(
    expect.arrayContaining(feeds.map(({ path }) => path)),
  );
});

test.each([
  ["iPhone", true, true, "subscribe"],
  ["iPhone", false, false, "file"],
  ["Android 14; Mobile", true, true, "google"],
  ["Android 14; Mobile", true, false, "file"],
  ["Android 14; wv) Instagram", true, true, "file"],
  ["Windows NT 10.0", true, true, "google"],
  ["Windows NT 10.0", true, false, "subscribe"],
])(
  "on %s, with a feed: %s, and sync: %s, the way into a calendar is %s",
  (userAgent, hasFeed, hasSync, route) => {
    expect(routeFor({ userAgent, hasFeed, hasSync })).toBe(route);
  },
);
