export { listBatchPages as generateStaticParams } from "@/lib/hosting/api/batch-pages";
export { default, generateMetadata } from "./batch-page";
