export { preflight as OPTIONS } from "@/lib/hosting/api/respond";
export { getDates as GET } from "@/lib/hosting/api/terms";
