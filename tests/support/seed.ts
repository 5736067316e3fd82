import fc from "fast-check";

fc.configureGlobal({ seed: 62128, numRuns: 100 });
