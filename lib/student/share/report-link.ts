import { titleOfLink } from "@/lib/model/link";
import type { BaseWeek, WeekClass } from "@/lib/model/week";

/** The publisher's address, with a report of this class filled in: an e-mail, or a form such as a new GitHub issue. */
export function reportLink(reportTo: string, { link, asOf }: BaseWeek, item: WeekClass): string {
  const subject = `Wrong class: ${titleOfLink(link)}${item.cell ? `, cell ${item.cell}` : ""}`;
  const shown = [
    item.subject,
    `${item.day} ${item.start}-${item.end}`,
    item.room,
    item.teacherNames.join(", "),
  ];
  const body = [
    `Timetable: ${titleOfLink(link)}${asOf ? `, as of ${asOf}` : ""}`,
    `Cell${item.cell ? ` ${item.cell}` : ""}: ${item.text.replace(/\s+/g, " ")}`,
    `Shown as: ${shown.filter(Boolean).join(", ")}`,
    "",
    "What is wrong: ",
  ].join("\r\n");
  const url = new URL(reportTo);
  url.searchParams.set(url.protocol === "mailto:" ? "subject" : "title", subject);
  url.searchParams.set("body", body);
  // A mail app does not read + as a space.
  url.search = url.search.replaceAll("+", "%20");
  return url.href;
}
