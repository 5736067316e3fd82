import * as z from "zod/mini";

/** Each error's code, with its HTTP status. */
export const ERROR_STATUS = {
  bad_parameter: 400,
  unknown_term: 404,
  unknown_sheet: 404,
  unknown_batch: 404,
  stale_version: 404,
  no_dates: 404,
  not_found: 404,
  too_long: 414,
  internal: 500,
  unavailable: 503,
} as const;

type ErrorCode = keyof typeof ERROR_STATUS;

export const errorBodySchema = z.object({
  error: z.object({ code: z.enum(Object.keys(ERROR_STATUS) as ErrorCode[]), message: z.string() }),
});

/** A request that published terms cannot answer. The message is for the student. */
export class TermError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}
