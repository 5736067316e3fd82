export { default, generateMetadata } from "./batch-page";
