import { createMultiParser, parseAsString } from "nuqs";
import { joinList, splitList } from "@/lib/model/link";

const parseAsList = createMultiParser({
  parse: splitList,
  serialize: (items: string[]) => [joinList(items)],
  eq: (a, b) => joinList(a) === joinList(b),
}).withDefault([]);

/** Values stay as typed here, so that `checkLink` can name a bad one. */
export const linkParsers = {
  term: parseAsString,
  campus: parseAsString,
  year: parseAsString,
  sheet: parseAsString,
  batch: parseAsString,
  selectedSubjects: parseAsList,
  sections: parseAsList,
  without: parseAsList,
  courses: parseAsList,
};
