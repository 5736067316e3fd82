export { preflight as OPTIONS } from "@/lib/api/respond";
export { getTerms as GET } from "@/lib/api/terms";
