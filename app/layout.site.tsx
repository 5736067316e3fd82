export { default, metadata, viewport } from "./root-layout";

// Every page is rendered with no query, as the service worker's copies are. The browser fills it in.
export const dynamic = "force-static";
