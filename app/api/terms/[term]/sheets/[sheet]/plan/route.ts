export { preflight as OPTIONS } from "@/lib/hosting/api/respond";
export { getPlan as GET } from "@/lib/hosting/api/terms";
