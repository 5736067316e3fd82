import { isDoubtfulName, type Catalog } from "@/lib/model/catalog";

export interface KnownName {
  fullCode: string;
  name: string;
}

/** The names that a sheet can lend to the term's other sheets. */
export function namesIn(catalog: Catalog): KnownName[] {
  return catalog.subjects.flatMap(({ fullCode, name }) =>
    fullCode && name && !isDoubtfulName(name) ? [{ fullCode, name }] : [],
  );
}

export function namesInExams(exams: readonly { code: string | null; name: string }[]): KnownName[] {
  return exams.flatMap(({ code, name }) => (code ? [{ fullCode: code, name }] : []));
}

/** Names the subjects that the legend lacks or leaves in doubt. Only a full code counts: short ones repeat across years. */
export function fillNames(catalog: Catalog, known: readonly KnownName[]): Catalog {
  const nameOf = (code: string | null) =>
    known.find(({ fullCode }) => fullCode.toUpperCase() === code?.toUpperCase())?.name;
  const settled = (name: string, fullCode: string | null) =>
    (isDoubtfulName(name) && nameOf(fullCode)) || name;
  const subjects = catalog.subjects.map(({ name, ...subject }) => ({
    ...subject,
    name: name === null ? (nameOf(subject.fullCode) ?? null) : settled(name, subject.fullCode),
  }));
  const names = new Map(subjects.map(({ id, name }) => [id, name]));
  const classes = catalog.classes.map((item) =>
    item.subject === item.code
      ? { ...item, subject: nameOf(item.code) ?? names.get(item.subjectId) ?? item.code }
      : { ...item, subject: settled(item.subject, item.code) },
  );
  return { ...catalog, subjects, classes };
}

/** "B12" of "25B12CS211": the programme, and the kind of subject. */
const kindOf = (fullCode: string) => fullCode.slice(2, 5).toUpperCase();

/**
 * What a subject with only a short code may be called: the exams whose code ends in it, and is of a kind that
 * this sheet has. Too loose to show as its name, but worth offering.
 */
export function likelyNames(
  catalog: Catalog,
  subjectId: string,
  exams: readonly { code: string; name: string }[],
): string[] {
  const subject = catalog.subjects.find(({ id }) => id === subjectId);
  if (!subject || subject.name !== null || subject.fullCode !== null) return [];
  const peers = catalog.subjects.filter(({ elective }) => elective === subject.elective);
  const kinds = new Set(peers.map(({ fullCode }) => kindOf(fullCode ?? "")));
  const matching = exams.filter(
    ({ code }) => code.toUpperCase().endsWith(subjectId) && kinds.has(kindOf(code)),
  );
  return [...new Set(matching.map(({ name }) => name))];
}
