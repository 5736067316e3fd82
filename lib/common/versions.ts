/** Turns the data of one version into that of the next. */
export type Migration = (data: unknown) => unknown;

/** A format's version is one more than its migrations: to change its shape, append one. */
export const currentVersion = (migrations: readonly Migration[]): number => migrations.length + 1;

/** Data of any version up to the current one, in the current shape. */
export function migrate(migrations: readonly Migration[], version: number, data: unknown): unknown {
  return migrations.slice(version - 1).reduce((older, next) => next(older), data);
}

/** In storage and in links alike, edits of version 1 have no changes to single dates. */
export const withDatedEdits = <Holder extends { edits: object }>(holder: Holder): Holder => ({
  ...holder,
  edits: { ...holder.edits, dated: [] },
});

/**
 * Edits gained `later`, and events `since` and `until`. Older ones hold for the whole term as they are; the version
 * rises so that an older copy of the app refuses the new fields, and does not drop them in silence.
 */
export const editsGainDates: Migration = (data) => data;
