/** Defined by scripts/build-service-worker.mjs. */
declare const BUILD: {
  /** Next's build id, which every page of the build holds. */
  id: string;
  /** Files whose names hold their hash, or that never change within a build. */
  files: { url: string; revision: string | null }[];
  pages: string[];
  runtime: { version: string; files: { name: string; hash: string }[] };
};

declare const process: { env: Record<string, string | undefined> };
