import { TermError } from "@/lib/terms/format/error";
import { route } from "./respond";

export const notFound = route(() => {
  throw new TermError("not_found", "There is no such route. /api/openapi.json lists those that exist.");
});
