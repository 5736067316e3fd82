import type { List } from "./evidence";
import type { Group } from "./group";
import type { Config, Corrections, GoogleCalendar, Mine, OwnDates, WeekCache } from "./schedule";
import type { Visit } from "./visit";

/** What the student has made. Every tab shares it, and a backup holds it. */
export interface Saved {
  mine: Mine;
  week: WeekCache;
  configs: Config[];
  dates: OwnDates[];
  corrections: Corrections;
  /** Dropped lists. Like dropped sheets, they belong to the device. */
  lists: List[];
  calendars: GoogleCalendar[];
  groups: Group[];
}

/** The part of a session that outlasts a reload. */
export interface Stored extends Saved {
  visit: Visit;
}
