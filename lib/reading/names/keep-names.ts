import { BY_CORRECTION, wantsName, type Catalog, type Class } from "@/lib/model/catalog";

const keyOf = ({ subjectId, code, type }: Class) => [subjectId, code, type === "P"].join();

/** A sheet that was read again, with corrections, under the names that it had. */
export function keepNames(read: Catalog, named: Catalog): Catalog {
  const twins = new Map(named.classes.map((item) => [keyOf(item), item]));
  const classes = read.classes.map((item) => {
    // A class whose code was joined to another subject has that subject's name.
    const isSibling = ({ subjectId, type }: Class) => subjectId === item.subjectId && type === item.type;
    const twin = twins.get(keyOf(item)) ?? (wantsName(item) ? named.classes.find(isSibling) : undefined);
    if (!twin) return item;
    if (item.namedBy === BY_CORRECTION) return { ...item, fullCode: twin.fullCode };
    const { subject, fullCode, namedBy, question } = twin;
    return { ...item, subject, fullCode, namedBy, question };
  });
  const subjects = read.subjects.map((subject) => {
    const { name, fullCode, codes } = named.subjects.find(({ id }) => id === subject.id) ?? subject;
    const isCorrected = read.classes.some(
      (item) => item.namedBy === BY_CORRECTION && item.subject === subject.name,
    );
    return {
      ...subject,
      name: isCorrected ? subject.name : name,
      fullCode,
      codes: [...new Set([...subject.codes, ...codes])],
    };
  });
  const { borrowedTeachers, places } = named;
  const questions = named.questions?.filter(({ id }) => classes.some(({ question }) => question === id));
  return { ...read, classes, subjects, questions, borrowedTeachers, places };
}
