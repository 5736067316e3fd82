export { preflight as OPTIONS } from "@/lib/hosting/api/respond";
export { getSource as GET } from "@/lib/hosting/api/terms";
