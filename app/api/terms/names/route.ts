export { getNames as GET } from "@/lib/hosting/api/names";
export { preflight as OPTIONS } from "@/lib/hosting/api/respond";
