import * as z from "zod/mini";
import { catalogSchema, planSchema } from "@/lib/model/catalog";
import { termCalendarSchema } from "@/lib/model/dates";
import { namesSchema } from "@/lib/model/evidence";
import { sheetSourceSchema } from "@/lib/model/grid";
import { LINK_FIELDS, linkParamsSchema } from "@/lib/model/link";
import { termListSchema } from "@/lib/model/summary";
import { errorBodySchema } from "@/lib/terms/format/error";
import { historySchema } from "@/lib/terms/format/history";
import { listingParamsSchema } from "./listing-feed";
import { jsonAnswer, route } from "./respond";
import { sheetParamsSchema } from "./terms";
import { weekReportSchema } from "./week-report";

const PARAMETERS = {
  term: "A term, such as EVEN26. A link without one means the newest that has the campus and year.",
  campus: "62, 128, BCA, or another programme's name.",
  year: "The year of study.",
  sheet: "In a link, the tab's name, where a campus and year has several. In a path, the sheet's id.",
  batch: "A batch or one of its lab groups, in any case. Needed unless the sheet names no batches.",
  selectedSubjects: "Codes of electives, and of any other subject to add.",
  sections: "Ids of the chosen groups. Several of one choice may be named.",
  without: "Codes of core subjects to leave out.",
  courses: "Answers about which course a code is, as a week's notes offer them.",
  in: "A term, such as EVEN26.",
  at: "A sector: 62 or 128.",
  kind: "Whose week it is.",
  id: "A teacher's or a room's id, as the address of /lookup has it.",
  v: "The sheet's version, or the term's datesVersion. The answer is then immutable, or 404 once that is revised.",
  revision:
    "The version of any of the sheet's revisions, in place of the one in force. The answer is immutable.",
};

/** As zod's "input", which allows further fields: an answer may gain some in a later release. */
function jsonSchema(schema: z.ZodMiniType) {
  const { $schema, ...rest } = z.toJSONSchema(schema, { io: "input" });
  return rest;
}

function parameter(name: keyof typeof PARAMETERS, place: "path" | "query", schema: z.ZodMiniType) {
  const required = place === "path" || ["campus", "year", "in", "at", "kind", "id"].includes(name);
  return {
    name,
    in: place,
    required,
    explode: false,
    description: PARAMETERS[name],
    schema: jsonSchema(schema),
  };
}

const json = (schema: z.ZodMiniType) => ({ "application/json": { schema: jsonSchema(schema) } });

function get(operationId: string, summary: string, parameters: object[], content: object) {
  const error = { $ref: "#/components/responses/Error" };
  const responses = {
    200: { description: summary, content },
    304: { description: "If-None-Match holds the current ETag." },
    ...(parameters.length > 0 && { 400: error, 404: error, 503: error }),
  };
  return { get: { operationId, summary, parameters, responses } };
}

function describeApi() {
  const link = LINK_FIELDS.map((field) => parameter(field, "query", linkParamsSchema.shape[field]));
  const { shape } = sheetParamsSchema;
  const term = parameter("term", "path", shape.term);
  const sheet = [
    term,
    parameter("sheet", "path", shape.sheet),
    parameter("v", "query", shape.v),
    parameter("revision", "query", shape.revision),
  ];
  const batch = parameter("batch", "query", linkParamsSchema.shape.batch);
  const calendar = { "text/calendar": { schema: { type: "string" } } };
  return {
    openapi: "3.1.0",
    info: { title: "JIIT timetable", version: "1" },
    paths: {
      "/api/terms": get("getTerms", "The published terms, the newest first", [], json(termListSchema)),
      "/api/terms/names": get(
        "getNames",
        "What every term's documents say of courses and teachers",
        [],
        json(namesSchema),
      ),
      "/api/terms/history": get(
        "getHistory",
        "The file of each revision, and the dates of each term",
        [],
        json(historySchema),
      ),
      "/api/schedule": get("getSchedule", "A link's week", link, json(weekReportSchema)),
      "/api/calendar.ics": get("getFeed", "A link's classes and exams, as a feed", link, calendar),
      "/api/lookup.ics": get(
        "getListingFeed",
        "A teacher's or a room's classes, as a feed",
        (["in", "at", "kind", "id"] as const).map((name) =>
          parameter(name, "query", listingParamsSchema.shape[name]),
        ),
        calendar,
      ),
      "/api/terms/{term}/dates": get(
        "getDates",
        "A term's dates and exams",
        [term, parameter("v", "query", shape.v)],
        json(termCalendarSchema),
      ),
      "/api/terms/{term}/sheets/{sheet}": get("getCatalog", "A sheet, as read", sheet, json(catalogSchema)),
      "/api/terms/{term}/sheets/{sheet}/plan": get(
        "getPlan",
        "A batch's plan",
        [...sheet, batch],
        json(planSchema),
      ),
      "/api/terms/{term}/sheets/{sheet}/plans": get(
        "getPlans",
        "Every batch's plan",
        sheet,
        json(z.array(planSchema)),
      ),
      "/api/terms/{term}/sheets/{sheet}/source": get(
        "getSource",
        "A sheet's cells and corrections",
        sheet,
        json(sheetSourceSchema),
      ),
      "/api/openapi.json": get("getOpenApi", "This document", [], json(z.looseObject({}))),
    },
    components: { responses: { Error: { description: "What went wrong", content: json(errorBodySchema) } } },
  };
}

export const getOpenApi = route(() => jsonAnswer(describeApi()));
