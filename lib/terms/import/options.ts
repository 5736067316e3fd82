// What the commands' flags may hold. Each throws with the form that it takes.
import { parseIfValid } from "@/lib/common/format";
import { dateSchema } from "@/lib/model/time";
import { TERM_ID } from "@/lib/terms/format/manifest";

export function termOption(text: string | undefined): string | undefined {
  const term = text?.trim().toUpperCase();
  if (term === undefined || TERM_ID.test(term)) return term;
  throw new Error(`--term takes letters, digits, - and _, as in EVEN26, not "${text}".`);
}

export function campusOption(typed: string | undefined): string | undefined {
  const campus = typed?.trim().replace(/^bca$/i, "BCA");
  if (campus === undefined || /^[^\p{Cc}]{1,40}$/u.test(campus)) return campus;
  throw new Error("--campus takes a short name, such as 62, 128, BCA or M.Tech.");
}

export function yearOption(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]$/.test(text)) return Number(text);
  throw new Error(`--year takes a year of study, such as 2, not "${text}".`);
}

export function dateOption(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const date = parseIfValid(dateSchema, text.trim());
  if (date) return date;
  throw new Error(`--date takes a day as year, month and day, such as 2026-01-20, not "${text}".`);
}
