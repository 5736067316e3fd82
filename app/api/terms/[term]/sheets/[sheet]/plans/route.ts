export { preflight as OPTIONS } from "@/lib/hosting/api/respond";
export { getPlans as GET } from "@/lib/hosting/api/terms";
