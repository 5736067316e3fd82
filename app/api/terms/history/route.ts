export { getHistory as GET } from "@/lib/hosting/api/terms";
export { preflight as OPTIONS } from "@/lib/hosting/api/respond";
