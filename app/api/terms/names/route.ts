export { getNames as GET } from "@/lib/api/names";
export { preflight as OPTIONS } from "@/lib/api/respond";
