export { notFound as GET, preflight as OPTIONS } from "@/lib/hosting/api/respond";
