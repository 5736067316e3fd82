import { FileSpreadsheet } from "lucide-react";
import { Disclosure } from "@/components/ui/disclosure";
import { countOf } from "@/lib/common/words";
import type { CampusSheet } from "@/lib/directory/on-date";

const unreadIn = ({ catalog }: CampusSheet) => catalog.notes.filter(({ kind }) => kind === "unread");

/** Which sheets an answer rests on, and what they leave out. */
export function Sources({ sheets }: { sheets: CampusSheet[] }) {
  const unread = sheets.flatMap(unreadIn).length;
  const title = `Rests on ${countOf(sheets.length, "sheet")}: ${sheets.map(({ label }) => label).join(", ")}`;
  return (
    <Disclosure
      icon={FileSpreadsheet}
      title={unread > 0 ? `${title}, with ${countOf(unread, "unread cell")}` : title}
    >
      <p className="text-muted">
        These are all that is counted. Other years and programmes, extra classes and meetings may use the same
        rooms and teachers.
      </p>
      <ul className="space-y-2 wrap-anywhere">
        {sheets.map((sheet) => {
          const { fileName, classes } = sheet.catalog;
          const roomless = classes.filter(({ room }) => room === null).length;
          return (
            <li key={sheet.id}>
              <b>{sheet.label}</b>{" "}
              <span className="text-muted">
                {fileName} · {countOf(classes.length, "class", "classes")}
                {roomless > 0 && `, ${roomless} without a room`}
              </span>
              {unreadIn(sheet).map(({ day, start, text }, at) => (
                <span key={at} className="border-accent mt-1 block border-l-2 pl-2">
                  {["Unread", day, start].filter(Boolean).join(", ")}: <q>{text}</q>
                </span>
              ))}
            </li>
          );
        })}
      </ul>
    </Disclosure>
  );
}
