export { preflight as OPTIONS } from "@/lib/hosting/api/respond";
export { notFound as GET } from "@/lib/hosting/api/not-found";
