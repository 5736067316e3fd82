import { fileURLToPath } from "node:url";

// The app that the benchmark compares with. It uses the project's packages, and Next's defaults.
const config = { turbopack: { root: fileURLToPath(new URL("../..", import.meta.url)) } };

export default config;
