import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runCommand } from "./run-command";

/** The command line, run in `paths.home`. A line is split at its spaces; a list is taken as it is. */
export function commandIn(paths) {
  const cli = (line, options = {}) =>
    runCommand(Array.isArray(line) ? line : line.split(" "), { cwd: paths.home, ...options });
  return {
    cli,
    json: async (line) => JSON.parse((await cli(`${line} --json`)).stdout),
    save(name, content) {
      mkdirSync(dirname(join(paths.home, name)), { recursive: true });
      writeFileSync(join(paths.home, name), content);
    },
  };
}

export const ask = (route, query = "", params = {}) =>
  route(new Request(`http://localhost/?${query}`), { params });

/** A timetable as CSV: Monday's cells from nine o'clock, a row for each list. */
export function csvSheet(rows, title = "B.TECH IV SEMESTER EVEN 2026") {
  const quoted = (cells) => cells.map((cell) => `"${cell}"`).join(",");
  const days = rows.map((cells, at) => quoted([at === 0 ? "MON" : "", ...cells]));
  return [quoted([title]), ",9-9.50,10-10.50,11-11.50", ...days, "TUE,,,"].join("\n");
}

/** An academic calendar as JSON, with a holiday on each of these days of 2026. */
export function calendarJson(holidays, firstDay = "01-02") {
  const event = (summary, day) => ({ summary, start: { date: `2026-${day}` }, end: { date: `2026-${day}` } });
  return JSON.stringify([
    event("Commencement of Classes", firstDay),
    ...Object.entries(holidays).map(([name, day]) => event(`Holiday - ${name}`, day)),
    event("Classes to be over", "05-08"),
  ]);
}
