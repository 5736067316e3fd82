export { preflight as OPTIONS } from "@/lib/api/respond";
export { getPlan as GET } from "@/lib/api/terms";
