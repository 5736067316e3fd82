export { preflight as OPTIONS } from "@/lib/hosting/api/respond";
export { getListingFeed as GET } from "@/lib/hosting/api/listing-feed";
