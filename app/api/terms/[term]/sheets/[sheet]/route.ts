export { preflight as OPTIONS } from "@/lib/api/respond";
export { getCatalog as GET } from "@/lib/api/terms";
