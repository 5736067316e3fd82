import * as z from "zod/mini";
import { NEWS_KINDS, newsOfChange, newsSchema, type Bulletin, type News } from "@/lib/chat/news";
import { defineFormat, parseIfValid, wholeNumberSchema, type Unpacked } from "@/lib/common/format";
import { hashText } from "@/lib/common/hash";
import { addDays, daysBetween, indiaNow } from "@/lib/model/date";
import { dateChangeSchema } from "@/lib/model/edits";
import { linkSchema, NO_PICKS } from "@/lib/model/link";
import { toMinutes, toTime } from "@/lib/model/time";
import { packData, unpackData } from "./fragment";

// A link must read well in a chat: 200 characters for one change. So it holds bare lists, with no field's name:
// [version, sender, at, term, campus, year, batch, sheet, ...news], and each piece of news in the order of FIELDS.
const VERSION = 1;
const FIELDS = [
  "kind",
  "date",
  "subjectId",
  "type",
  "at",
  "usualRoom",
  "start",
  "end",
  "room",
  "to",
  "note",
  "title",
  "code",
  "follows",
] as const;
type Field = (typeof FIELDS)[number];

const MOST_NEWS = 200;
/** No date of a term is further from the day on which its link was made. */
const FURTHEST_DAYS = 400;
const YEAR_2100 = 4_102_444_800;

const isDate = (field: Field) => field === "date" || field === "to";
const isTime = (field: Field) => field === "at" || field === "start" || field === "end";
const dayOf = (at: number) => indiaNow(at * 1000).date;

/** Dates are days from `madeOn`, times are minutes, and what is left out is "". */
function packNews(news: News, madeOn: string): unknown[] {
  const values = FIELDS.map((field) => {
    const value = news[field];
    if (!value) return value === null ? null : "";
    if (field === "kind") return NEWS_KINDS.indexOf(news.kind);
    return isDate(field) ? daysBetween(madeOn, value) : isTime(field) ? toMinutes(value) : value;
  });
  return values.slice(0, values.findLastIndex((value) => value !== "") + 1);
}

function unpackNews(values: unknown[], madeOn: string): News | undefined {
  const fields = FIELDS.map((field, at) => {
    const value = values[at];
    if (typeof value !== "number") return [field, value === "" ? undefined : value];
    if (field === "kind") return [field, NEWS_KINDS[value]];
    if (isTime(field)) return [field, toTime(value)];
    return [field, isDate(field) && Math.abs(value) <= FURTHEST_DAYS ? addDays(madeOn, value) : value];
  });
  return parseIfValid(newsSchema, Object.fromEntries(fields));
}

const name = z.nullable(z.string().check(z.maxLength(100)));
const headSchema = z.object({
  sender: z.string().check(z.regex(/^\w{1,20}$/)),
  at: wholeNumberSchema(0, YEAR_2100),
  link: z.object({
    term: name,
    campus: name,
    year: z.nullable(wholeNumberSchema(1, 9)),
    batch: name,
    sheet: name,
  }),
  rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))).check(z.maxLength(MOST_NEWS)),
});

const BULLETIN = {
  mark: "#n=",
  format: {
    pack({ sender, at, link: { term, campus, year, batch, sheet }, news }: Bulletin): unknown[] {
      const rows = news.map((each) => packNews(each, dayOf(at)));
      return [VERSION, sender, at, term, campus, year, batch, sheet ?? "", ...rows];
    },
    unpack(packed: unknown): Unpacked<Bulletin> {
      if (!Array.isArray(packed)) return { fault: "corrupt" };
      const [version, sender, at, term, campus, year, batch, sheet, ...rows] = packed;
      if (version !== VERSION) return { fault: version > VERSION ? "newer" : "corrupt" };
      const link = { term, campus, year, batch, sheet: sheet || null };
      const head = parseIfValid(headSchema, { sender, at, link, rows });
      const news = head?.rows.flatMap((row) => unpackNews(row, dayOf(head.at)) ?? []);
      if (!head || news?.length !== rows.length) return { fault: "corrupt" };
      return { fault: null, data: { sender, at, link: { ...head.link, ...NO_PICKS }, news } };
    },
  },
};

/** What release fe6fe85 sent: one change to one date. */
const ONE_CHANGE = {
  mark: "#c=",
  format: defineFormat(
    z.object({
      link: linkSchema,
      change: dateChangeSchema.check(
        z.refine((change) => z.safeParse(newsSchema, newsOfChange(change)).success),
      ),
    }),
  ),
};

/** It has no query, so it opens on the reader's own schedule. Rejects with a message for the sender. */
export async function newsPath(bulletin: Bulletin): Promise<string> {
  if (bulletin.news.length > MOST_NEWS)
    throw new Error(`A link holds ${MOST_NEWS} changes at most. Untick some.`);
  if (BULLETIN.format.unpack(BULLETIN.format.pack(bulletin)).fault)
    throw new Error(
      "One of these has a very long note, or a date that is over a year away. Change or untick it.",
    );
  return `/change${await packData(BULLETIN, bulletin)}`;
}

/** The fragment of the last such link in a message. */
export const newsFragmentIn = (text: string): string | undefined =>
  [...text.matchAll(/\/change\/?(#[nc]=[\w-]+)/g)].at(-1)?.[1];

/** Null for a fragment of another kind. Rejects with a message for the student. */
export async function readBulletin(fragment: string): Promise<Bulletin | null> {
  if (fragment.startsWith(BULLETIN.mark)) return unpackData(BULLETIN, fragment);
  if (!fragment.startsWith(ONE_CHANGE.mark)) return null;
  const { link, change } = await unpackData(ONE_CHANGE, fragment);
  return { sender: hashText(fragment), at: 0, link: { ...link, ...NO_PICKS }, news: [newsOfChange(change)] };
}
