import { parseLink, type Link } from "@/lib/model/link";
import { TermError } from "@/lib/terms/format/error";
import { resolvePlan } from "@/lib/terms/server/resolve-plan";
import { cachedAnswer } from "./answer-cache";
import { jsonAnswer, route } from "./respond";
import { reportWeek } from "./week-report";

export function linkOf(query: URLSearchParams): Link {
  const { link, problems } = parseLink(query);
  const messages = Object.entries(problems).map(([field, problem]) => `${field}: ${problem}`);
  if (messages.length > 0) throw new TermError("bad_parameter", messages.join(" "));
  return link;
}

export const getSchedule = route(async (query) => {
  const link = linkOf(query);
  const linked = await resolvePlan(link);
  return cachedAnswer(linked, link, "week", () => jsonAnswer(reportWeek(linked.catalog, linked.plan, link)));
});
