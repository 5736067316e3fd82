export { preflight as OPTIONS } from "@/lib/api/respond";
export { getOpenApi as GET } from "@/lib/api/openapi";
