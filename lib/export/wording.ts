/** Marks each group of a section choice that the student has not answered, in every export. */
export const UNDECIDED = "Group not chosen";

/** iCalendar and PDF allow no control character but tab and newline. */
export function printable(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/[^\P{Cc}\t\n]/gu, " ");
}
