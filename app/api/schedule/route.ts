export { preflight as OPTIONS } from "@/lib/api/respond";
export { getSchedule as GET } from "@/lib/api/schedule";
