export { preflight as OPTIONS } from "@/lib/hosting/api/respond";
export { getSchedule as GET } from "@/lib/hosting/api/schedule";
