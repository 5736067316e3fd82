// Each store's name and migrations. No schema is imported here, so that the script that runs before the first
// paint can read through the same migrations without carrying the schemas.
import { BASE_PATH } from "@/lib/common/host";
import { currentVersion, editsGainDates, withDatedEdits, type Migration } from "@/lib/common/versions";

export interface Versions {
  name: string;
  migrations: Migration[];
  /** Kept for one tab alone, in sessionStorage. */
  perTab?: boolean;
}

/** Of a copy at the origin's root. Release 0.1.0 used it under any path. */
export const ROOT_PREFIX = "jiit-timetable:";
/** All of one owner's sites on GitHub Pages share an origin, and so its storage. */
export const OWN_PREFIX = `jiit-timetable${BASE_PATH}:`;
/** Set by `claimStorage`: the keys under this prefix are one copy's alone. */
export const CLAIMED = "claimed";

/** While there is no room to copy the student's data to its own keys, a copy goes on using it where it is. */
export const prefixIn = (storage: Storage): string =>
  BASE_PATH && storage.getItem(OWN_PREFIX + CLAIMED) ? OWN_PREFIX : ROOT_PREFIX;

export const keyOf = (storage: Storage, name: string, version: number): string =>
  `${prefixIn(storage)}${name}:v${version}`;

/** A migration writes under a new key and leaves the old one, so the newest that is there counts. */
export function newestStored(
  storage: Storage,
  { name, migrations }: Versions,
): [key: string, raw: string] | null {
  for (let version = currentVersion(migrations); version >= 1; version--) {
    const key = keyOf(storage, name, version);
    const raw = storage.getItem(key);
    if (raw !== null) return [key, raw];
  }
  return null;
}

/** Types a migration's input as the older shape, of which it names only what it reads. The schema checks the result. */
const from = <Older>(migrate: (older: Older) => unknown) => migrate as Migration;

export const MINE: Versions = {
  name: "mine",
  migrations: [
    from<{ configId: string | null; link: object | null; edits: object }>(({ configId, ...mine }) => ({
      id: configId ?? "first",
      ...withDatedEdits(mine),
      // The schema would add it too, but the first paint reads without one.
      link: mine.link && { ...mine.link, courses: [] },
      leftBehind: [],
      bringFrom: null,
    })),
    editsGainDates,
  ],
};

export const CONFIGS: Versions = {
  name: "configs",
  migrations: [
    from<{ edits: object }[]>((configs) =>
      configs.map((config) => ({ ...withDatedEdits(config), automatic: false })),
    ),
    editsGainDates,
  ],
};

export const GOOGLE_CALENDARS: Versions = {
  name: "google-calendars",
  migrations: [
    from<Record<string, string>>((byTerm) =>
      Object.entries(byTerm).map(([scope, id]) => ({ id, owner: null, scope })),
    ),
  ],
};

export const VISIT: Versions = {
  name: "visit",
  perTab: true,
  migrations: [
    from<{ own: string[]; draft: { carried: unknown; edits: object } | null }>(({ own, draft }) => ({
      own,
      choice: null,
      draft: draft && {
        ...withDatedEdits(draft),
        id: "link",
        base: draft.carried,
        dates: [],
        corrections: {},
        changed: true,
      },
      showsDraft: draft !== null,
      saw: null,
    })),
    from<{ saw: string | null }>(({ saw, ...visit }) => ({ ...visit, lastInUse: saw })),
  ],
};

export const DATES: Versions = {
  name: "dates",
  migrations: [
    from<{ dates: object | null; exams: object[] }[]>((terms) =>
      terms.map((term) => ({
        ...term,
        ...(term.dates && { over: "unknown" }),
        exams: term.exams.map((exam) => ({ ...exam, copied: true })),
      })),
    ),
    // Tasks came, which an older copy of the app would drop in silence.
    (terms) => terms,
  ],
};

export const ATTENDANCE: Versions = {
  name: "attendance",
  migrations: [
    from<{ terms: { classes: { id: string }[]; figures: { subjectId: string; types: string[] }[] }[] }>(
      (attendance) => ({
        ...attendance,
        terms: attendance.terms.map((term) => ({
          ...term,
          classes: term.classes.map((item) => ({ ...item, key: item.id, hourIsUnsure: true })),
          figures: term.figures.map((item) => ({ ...item, id: `${item.subjectId} ${item.types}` })),
        })),
      }),
    ),
  ],
};

export const WEEK: Versions = { name: "week", migrations: [] };
export const LAST_CALENDAR: Versions = { name: "last-calendar", migrations: [] };
export const CORRECTIONS: Versions = { name: "corrections", migrations: [] };
export const LISTS: Versions = { name: "lists", migrations: [] };
export const GROUPS: Versions = { name: "groups", migrations: [editsGainDates] };
export const NEWS_LOGS: Versions = { name: "news-logs", migrations: [] };
export const SETTINGS: Versions = { name: "settings", migrations: [] };
export const DROPPED: Versions = { name: "dropped", migrations: [] };
export const TERMS: Versions = { name: "terms", migrations: [] };
export const LAST_PAINT: Versions = { name: "last-paint", migrations: [] };
