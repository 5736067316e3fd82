// Which of my subjects a pasted row is about.
import type { ClassType } from "@/lib/model/attendance";
import type { Subject } from "../subjects";
import { tokensOf, type Token } from "./tokens";

const KINDS = new Map<string, ClassType>([
  ["lecture", "L"],
  ["lectures", "L"],
  ["tutorial", "T"],
  ["tutorials", "T"],
  ["tut", "T"],
  ["lab", "P"],
  ["practical", "P"],
]);
/** The words that may touch a name. Any other makes it another name: "Advanced Physics" is not "Physics". */
const BESIDE_A_NAME = /^(attended|attendance|present|total|classes|subject|course|is|in|l|t|p|lt)$/;

const withoutKinds = (tokens: Token[]) => tokens.filter(({ text }) => !KINDS.has(text));

/** Where `name` ends in the row, or 0 where the row does not have it. */
function endOfName(row: Token[], name: string): number {
  const words = withoutKinds(tokensOf(name)).map(({ text }) => text);
  const isEdge = (token?: Token) => token?.kind !== "word" || BESIDE_A_NAME.test(token.text);
  const start = row.findIndex(
    (_, at) =>
      words.every((word, offset) => row[at + offset]?.text === word) &&
      isEdge(row[at - 1]) &&
      isEdge(row[at + words.length]),
  );
  return start < 0 || words.length === 0 ? 0 : start + words.length;
}

/** A sheet that gives only CI411 matches the portal's 15B11CI411. */
function endOfCode(row: Token[], { fullCode, subjectId }: Subject): number {
  const [full, short] = [fullCode?.toLowerCase(), subjectId.toLowerCase()];
  const isIts = (code: string) => code === full || code === short || (!full && code.endsWith(short));
  return row.findLastIndex(({ kind, text }) => kind === "code" && isIts(text)) + 1;
}

export interface Mention {
  /** More than one where the row could be either. */
  subjects: Subject[];
  /** The kinds of class that the row names, as in "Physics (Tutorial)". */
  kinds: ClassType[];
  /** One code stands for its lectures and its labs, so a figure for "all of it" is for neither. */
  hasLabsToo: boolean;
  /** What follows the name and the code. A serial number comes before them. */
  rest: Token[];
}

/** The code is asked first, then the name, then the short name. Null where the row has none of mine. */
export function findSubject(tokens: Token[], subjects: readonly Subject[]): Mention | null {
  const kinds = [...new Set(tokens.flatMap(({ text }) => KINDS.get(text) ?? []))];
  const row = withoutKinds(tokens);
  const ofKind = subjects.filter(({ types }) => kinds.every((kind) => types.includes(kind)));
  const byName = (subject: Subject) => endOfName(row, subject.name);
  const byCode = ofKind.filter((subject) => endOfCode(row, subject));
  const named = ofKind.filter(({ name }) => kinds.includes("P") || !/\blab/i.test(name)).filter(byName);
  const all = [byCode, named, ofKind.filter(({ shortName }) => endOfName(row, shortName))].find(
    (list) => list.length > 0,
  );
  if (!all) return null;
  // A row that does not say "lab" is about the lectures, where there are both.
  const taught = all.filter(({ types }) => !types.includes("P"));
  const found = taught.length > 0 ? taught : all;
  const [first] = found as [Subject];
  const end = Math.max(endOfCode(row, first), byName(first)) || endOfName(row, first.shortName);
  const hasLabsToo = all === byCode && found.length < all.length;
  return { subjects: found, kinds, hasLabsToo, rest: row.slice(end) };
}
