import type { Catalog } from "./catalog";

export interface KnownName {
  fullCode: string;
  name: string;
}

/** The names that a sheet can lend to the term's other sheets. */
export function namesIn(catalog: Catalog): KnownName[] {
  return catalog.subjects.flatMap(({ fullCode, name }) => (fullCode && name ? [{ fullCode, name }] : []));
}

/** Names the subjects that the legend lacks. Only a full code counts: short ones repeat across years. */
export function fillNames(catalog: Catalog, known: readonly KnownName[]): Catalog {
  const nameOf = (code: string | null) =>
    known.find(({ fullCode }) => fullCode.toUpperCase() === code?.toUpperCase())?.name;
  const subjects = catalog.subjects.map((subject) => ({
    ...subject,
    name: subject.name ?? nameOf(subject.fullCode) ?? null,
  }));
  const names = new Map(subjects.map(({ id, name }) => [id, name]));
  const classes = catalog.classes.map((item) =>
    item.subject === item.code
      ? { ...item, subject: nameOf(item.code) ?? names.get(item.subjectId) ?? item.code }
      : item,
  );
  return { ...catalog, subjects, classes };
}
