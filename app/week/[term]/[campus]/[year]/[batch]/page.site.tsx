export { listBatchPages as generateStaticParams } from "@/lib/api/batch-pages";
export { default, generateMetadata } from "./batch-page";
