import type { Catalog, Class } from "@/lib/model/catalog";

const keyOf = ({ subjectId, code, type }: Class) => [subjectId, code, type === "P"].join();

/** A sheet that was read again, with a cell retyped, under the names that it had. */
export function keepNames(read: Catalog, named: Catalog): Catalog {
  const twins = new Map(named.classes.map((item) => [keyOf(item), item]));
  const classes = read.classes.map((item) => {
    const twin = twins.get(keyOf(item));
    if (!twin) return item;
    const { subject, fullCode, namedBy, question } = twin;
    return { ...item, subject, fullCode, namedBy, question };
  });
  const subjects = read.subjects.map((subject) => {
    const { name, fullCode, codes } = named.subjects.find(({ id }) => id === subject.id) ?? subject;
    return { ...subject, name, fullCode, codes: [...new Set([...subject.codes, ...codes])] };
  });
  const { questions, borrowedTeachers, places } = named;
  return { ...read, classes, subjects, questions, borrowedTeachers, places };
}
