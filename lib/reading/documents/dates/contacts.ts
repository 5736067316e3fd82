const EMAIL = /[\w.+-]{1,64} ?(?:@|\[at\]|\(at\)) ?[\w-]{1,64}(?:\.[\w-]{1,64})+/gi;
const PHONES = [
  String.raw`\+ ?91(?:[ ()-]{0,2}\d){10}`, // +91-120-2594300
  String.raw`\b(?:0|91[ -]?)?[6-9](?:\d{4}[ -]?\d{5}|\d\d[ -]\d{3}[ -]\d{4})`, // 98765 43210
  String.raw`\(?\b0\d{2,4}\)?[ -]{0,3}\d{3,4}[ -]?\d{4}`, // (0120) 259 4300
  String.raw`\bextn?\b\W{0,3}\d{2,5}`, // ext. 214
];
const PHONE = new RegExp(String.raw`(?:${PHONES.join("|")})\b`, "gi");
/** What is left of "Phone: 98765 43210". */
const LABEL = /\b(?:e-?mail|phone|ph|mob(?:ile)?|tel|contact)(?: no)?[.: -]{0,3}\0/gi;
/** A person's name runs to the end of its line, or to a bracket or a course's code. */
const PERSON =
  /(?:\b(?:(?:Dr|Prof|Mrs?|Shri|Smt)[. ]|Ms\.)|\binvigilators?\b|\b(?:co-?ordinator|faculty|teacher|instructor|contact)s? ?[:-])(?:(?!\b\d\d[A-Z])[^\n()])*/gi;

/** The text without e-mail addresses and phone numbers. */
export function withoutContacts(text: string): string {
  const marked = text.replace(EMAIL, "\0").replace(PHONE, "\0");
  if (marked === text) return text;
  return marked
    .replace(LABEL, "\0")
    .replace(/[ ,;:/-]{0,3}\0/g, "")
    .replace(/ ?(?:\( ?\)|< ?>)/g, "")
    .trim();
}

/** The text without the people that a title or a label marks. Not for calendars: a holiday may be named after one. */
export const withoutPeople = (text: string): string => text.replace(PERSON, "");
