export { preflight as OPTIONS } from "@/lib/hosting/api/respond";
export { getTerms as GET } from "@/lib/hosting/api/terms";
