export { default, metadata, viewport } from "./root-layout";
