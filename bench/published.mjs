import { execFileSync } from "node:child_process";
import { CLI, startApp } from "./servers.mjs";

async function get(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}

/** Publishes the file in `data`, and describes its largest sheet's batches and their electives. */
export async function publish(file, data) {
  execFileSync(process.execPath, [CLI, "import", file], {
    env: { ...process.env, TIMETABLE_DATA: data },
    stdio: ["ignore", "ignore", "inherit"],
  });
  const { url, stop } = await startApp(data);
  const term = (await get(`${url}/api/terms`)).terms.find(({ sample }) => !sample);
  const [sheet] = term?.sheets.toSorted((a, b) => b.batches.length - a.batches.length) ?? [];
  if (!sheet?.batches.length) throw new Error("The benchmark needs a timetable that names batches.");

  const sheetPath = `/api/terms/${term.id}/sheets/${sheet.id}`;
  const batches = [];
  for (const batch of sheet.batches) {
    const query = new URLSearchParams({ term: term.id, campus: sheet.campus, year: sheet.year, batch });
    const { offers } = await get(`${url}${sheetPath}/plan?batch=${batch}`);
    const { classes } = await get(`${url}/api/schedule?${query}`);
    const electives = offers.filter(({ role }) => role === "elective").map(({ subjectId }) => subjectId);
    batches.push({ batch, query: String(query), electives, classes });
  }
  stop();
  return { sheet, sheetPath, batches };
}
