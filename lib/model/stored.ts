import type { Attendance } from "./attendance";
import type { DroppedSheet } from "./dropped";
import type { List } from "./evidence";
import type { Group } from "./group";
import type { Config, Corrections, GoogleCalendar, Mine, OwnDates, WeekCache } from "./schedule";
import type { Settings } from "./settings";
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
  attendance: Attendance;
  settings: Settings;
}

/** The part of a session that outlasts a reload. */
export interface Stored extends Saved {
  visit: Visit;
}

/** A backup file, opened and checked. */
export interface Backup {
  saved: Saved;
  /** The dropped sheets that it adds, and those here whose list of earlier files it lengthens. */
  sheets: { out: DroppedSheet[]; added: DroppedSheet[] };
}
