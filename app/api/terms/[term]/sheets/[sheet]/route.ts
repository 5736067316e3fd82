export { preflight as OPTIONS } from "@/lib/hosting/api/respond";
export { getCatalog as GET } from "@/lib/hosting/api/terms";
