export { preflight as OPTIONS } from "@/lib/hosting/api/respond";
export { getFeed as GET } from "@/lib/hosting/api/feed";
