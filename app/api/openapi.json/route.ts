export { preflight as OPTIONS } from "@/lib/hosting/api/respond";
export { getOpenApi as GET } from "@/lib/hosting/api/openapi";
