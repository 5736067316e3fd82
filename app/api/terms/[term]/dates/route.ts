export { preflight as OPTIONS } from "@/lib/api/respond";
export { getDates as GET } from "@/lib/api/terms";
