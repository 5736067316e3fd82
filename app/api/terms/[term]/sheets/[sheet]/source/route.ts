export { preflight as OPTIONS } from "@/lib/api/respond";
export { getSource as GET } from "@/lib/api/terms";
