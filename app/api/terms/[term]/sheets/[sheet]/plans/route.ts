export { preflight as OPTIONS } from "@/lib/api/respond";
export { getPlans as GET } from "@/lib/api/terms";
