export { preflight as OPTIONS } from "@/lib/api/respond";
export { getFeed as GET } from "@/lib/api/feed";
