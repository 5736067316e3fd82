export { preflight as OPTIONS } from "@/lib/api/respond";
export { notFound as GET } from "@/lib/api/not-found";
