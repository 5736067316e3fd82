import { TermError } from "@/lib/terms/format/error";

/** Several times what the app writes: edits travel in the fragment, which no server sees. */
const MAX_LENGTH = 6000;
const MAX_PARAMETERS = 200;

/** Next's time on a query grows with the square of its parameters, so call this before Next sees the URL. */
export function longAddressError(url: string): TermError | null {
  if (url.length <= MAX_LENGTH && url.split("&").length <= MAX_PARAMETERS) return null;
  return new TermError(
    "too_long",
    `This link is too long. The limit is ${MAX_LENGTH.toLocaleString("en")} characters and ${MAX_PARAMETERS} parameters. Ask for it to be shared again.`,
  );
}
