// From what was pasted to sentences in plain English words, which the rest of the reader can match.
import { addDays, type Moment } from "@/lib/model/date";
import { checkDate } from "@/lib/schedule/calendar/check-dates";

export interface Sentence {
  /** As it was written. */
  said: string;
  text: string;
  /** When it was sent: "tomorrow" in Monday's message is Tuesday, whenever it is pasted. */
  sent: Moment;
  isQuestion: boolean;
}

/** What WhatsApp puts before each message that is copied with others: "[20/01, 7:42 pm] Asha: ". */
const STAMP =
  /^\s*(?:\[([\d/.:,apm\s-]{8,30})\]|(\d{1,2}\/\d{1,2}\/\d{2,4},[\d:apm\s]{4,12}) -)\s*(?:[^:]{1,40}:(?!\d))?/i;

/** A phone writes the day or the month first, so the reading that is not ahead, and is nearer, holds. */
function sentAt(stamp: string, now: Moment): Moment {
  const [, a = "", b = ""] = /(\d{1,2})[/-](\d{1,2})/.exec(stamp) ?? [];
  const years = [now.date, addDays(now.date, -60)].map((date) => date.slice(0, 4));
  const [date = now.date] = years
    .flatMap((year) => [
      `${year}-${b.padStart(2, "0")}-${a.padStart(2, "0")}`,
      `${year}-${a.padStart(2, "0")}-${b.padStart(2, "0")}`,
    ])
    .filter((each) => !checkDate(each) && each <= now.date)
    .sort()
    .reverse();
  const [, hour, minute, half] = /(\d{1,2}):(\d\d)(?::\d\d)?\s*([ap])?/i.exec(stamp) ?? [];
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  return { date, time: hour ? `${String(hours).padStart(2, "0")}:${minute}` : now.time };
}

/** Hinglish, chat spellings and common slips, each as the one word that the reader knows. */
const SPELLINGS = Object.entries({
  "day after tomorrow": "parso+n?|prso",
  tomorrow: "kal+|kl|tmrw?|tmw|tomm?|2mo?rr?o?w?|tomm?orr?ow|tomm?or+o|tomrw",
  today: "aa?j|tdy|2day|tonight",
  Monday: "som[vw]aa?r",
  Tuesday: "mangal[vw]aa?r|tues",
  Wednesday: "budh?[vw]aa?r|weds|wednes?day|wenesday",
  Thursday: "guru[vw]aa?r|veer[vw]aa?r|thurs?",
  Friday: "shukra?[vw]aa?r",
  Saturday: "shani[vw]aa?r",
  Sunday: "ravi[vw]aa?r|it[vw]aa?r",
  next: "agl[aei]|nxt",
  week: "haft[ae]",
  and: "aur",
  both: "dono",
  all: "saa?r[ie]|sabhi",
  nahi: "nhi+n?|nahin|nai|nh|ni",
  baje: "bje|bajey?|o'? ?clock",
  morning: "subah|subh",
  evening: "shaa?m|raat|night",
  holiday: "chh?ut+h?i|holidays",
  cancelled: "cance?l+(?:ed|d|ation)?|canc|cncld?|cancle[d]?|called off|scrapped|dropped|rehne do",
  moved:
    "mov(?:e|es|ing)|shift(?:e?d|ing|s)?|re-?s[ch]+edule?d?|postpone?d?|prepone?d?|pushed|deferred|advanced(?= to)|pulled up|brought forward|relocated|badal\\w*",
  swapped: "swap\\w*|(?:inter|ex)chang\\w+",
  "instead of": "in place of|rather than",
  extra: "e?xtraa?|ek (?:and|or)|one more|bharpai|replacement",
  quiz: "quizz(?:es)?|mcqs?",
  engineering: "engg",
  "$1n't": "(is|are|do|does|wo|ca|did)nt",
  lecture: "lec|lect",
  lectures: "lecs|lects",
  tutorial: "tute?",
  tutorials: "tute?s",
  lab: "practical|prac",
  class: "cls|clss|clas|period|session",
  assignment: "ass?ig?nm\\w*|ass?gn\\w*",
  "ma'am": "ma+'?a*m|madam",
  "=>": "k[ie] (?:jagah?|jgh|bajaye?|badle)",
}).map(([word, spellings]) => [new RegExp(`\\b(?:${spellings})\\b`, "gi"), word] as const);

const HINDI_HOURS =
  "ek do teen chaa?r paa?nch che+h?|chh[ea] saa?t aa?th nau d[au]s gyaa?rah? baa?rah?".split(" ");

/** "Dhai baje" is half past two, and "sade teen" half past three. */
function withHoursInDigits(text: string): string {
  return HINDI_HOURS.reduce(
    (so, hour, at) =>
      so.replace(new RegExp(`\\b(?:${hour})(?= (?:baje|se \\w+ baje))`, "gi"), String(at + 1)),
    text,
  )
    .replace(/\bde[dr]h?(?= baje)/gi, "1:30")
    .replace(/\bdhaa?i(?= baje)/gi, "2:30")
    .replace(/\bsaa?dh?e (\d+)/gi, "$1:30");
}

const WHILE = String.raw`(\d+|half an|an?|one|two) ?(min|h(?:ou)?r)\w*`;
const AMOUNTS: Record<string, number> = { "half an": 0.5, a: 1, an: 1, one: 1, two: 2 };

/** "Delayed by an hour" and "will start an hour late" both become "moved 60min late". */
function withDelaysInMinutes(text: string): string {
  function moved(amount: string, unit: string, way: string): string {
    const minutes = (AMOUNTS[amount.toLowerCase()] ?? Number(amount)) * (/^h/i.test(unit) ? 60 : 1);
    return `moved ${minutes}min ${/^(?:pre|adv|earl)/i.test(way) ? "early" : "late"}`;
  }
  return text
    .replace(
      new RegExp(`\\b(delayed|postponed?|pushed|preponed?|advanced) by ${WHILE}`, "gi"),
      (_all, way, amount, unit) => moved(amount, unit, way),
    )
    .replace(
      new RegExp(`\\b(?:starts?|begins?|shifted|moved) ${WHILE} (later?|early|earlier)\\b`, "gi"),
      (_all, amount, unit, way) => moved(amount, unit, way),
    );
}

function inPlainWords(said: string): string {
  const text = withDelaysInMinutes(said)
    .replace(/[‘’`]/g, "'")
    .replace(/[–—]/g, "-")
    .replace(/-+>|[→➡⏩👉]/gu, " => ")
    .replace(/[❌🚫]/gu, " cancelled ")
    .replaceAll("✅", " as usual ")
    .replace(/(?<=^[^*]*\w)\*(?=[^*]*$)/, " sorry ")
    .replaceAll("&", " and ")
    .replaceAll("@", " at ")
    .replace(/[^\p{L}\p{N}\s'(),./:=>+-]/gu, " ");
  const plain = SPELLINGS.reduce(
    (so, [spellings, word]) => so.replace(spellings, word),
    text.replace(/\s+/g, " "),
  );
  // In "it is not cancelled, only moved", the move is the news.
  const news = plain.replace(
    /(?:\bnot|n't) cancelled(?=(?:\W+(?:it|s|is|has|been|but|just|only|on|tomorrow|\w+day))*\W+moved\b)/i,
    "",
  );
  return withHoursInDigits(news).trim();
}

const BULLET = /^\s*(?:\d{1,2}[.)]\s+(?!\d)|[-•*]\s+)/;
/** A full stop after these ends no sentence. */
const END = /(?<=[!?;]|(?<!\b(?:dr|mrs?|ms|prof|no|rm|engg|[a-z]|jan|feb|aug|sept?|oct|nov|dec))\.)\s+/i;
const ASKS =
  /\?(?!\))|^\W*(?:is|are|do|does|did|will|when|where|kya|kab|any(?:one|body))\b(?! (?:not|be|week)\b)|\b(?:kya|kab|kahan)\b/i;

/** It may happen, or someone wants it to: as little decided as a question. "If you have it" is no such condition. */
const SUPPOSES =
  /^\W*(?:(?:if|agar|in case)(?! (?:you|u|any\w*|kisi)\b)|(?:should|shall|can|could) (?:we|someone)|let'?s (?:ask|request))\b|\b(?:please|pls|plz|someone) (?:ask|request|tell) (?:\w+ )?(?:sir|ma+'?a*m)\b|\b(?:cancel|shift|postpon)[^,]* if (?:it|he|she|sir|we|the)\b|\bnot (?:sure|confirmed)\W*$/i;

/** A forwarded mail's own date is no class's. Its sender and subject may help. */
const withoutMailHeader = (message: string) =>
  /^from:/im.test(message) ? message.replace(/^(?:sent|to|cc):.*|(?<=^from:.*\s+)date:.*/gim, "") : message;

export function sentencesOf(message: string, now: Moment): Sentence[] {
  let sent = now;
  return withoutMailHeader(message)
    .split(/[\r\n]+/)
    .flatMap((line) => {
      const stamp = STAMP.exec(line);
      if (stamp) sent = sentAt(stamp[1] ?? stamp[2]!, now);
      return line
        .slice(stamp?.[0].length)
        .replace(BULLET, "")
        .replace(/(?<=\.) - (?=\w+$)/, " ")
        .split(END)
        .map((said) => ({
          said: said.trim(),
          text: inPlainWords(said),
          sent,
          isQuestion: ASKS.test(said) || SUPPOSES.test(said),
        }))
        .filter(({ text }) => text !== "");
    });
}
