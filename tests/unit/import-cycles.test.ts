import { readdirSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { SOURCE_FOLDERS } from "@/scripts/build-values.mjs";

// ESLint's import/no-cycle finds the same, in minutes where this takes a second.

const FILES = [...SOURCE_FOLDERS, "bench", "cli", "sample", "scripts", "tests"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `./${folder}/${file}`))
  .filter((file) => /\.(tsx?|mjs)$/.test(file) && !file.includes(".next"));

/** By file, what it loads when it runs: `import()` counts, and `import type` does not. */
async function importGraph() {
  const { metafile } = await build({
    stdin: { contents: FILES.map((file) => `import ${JSON.stringify(file)};`).join(""), resolveDir: "." },
    bundle: true,
    format: "esm",
    packages: "external",
    external: ["*.css", "../dist/*"],
    metafile: true,
    write: false,
    logLevel: "error",
  });
  return Object.fromEntries(
    Object.entries(metafile.inputs).map(([file, { imports }]) => [file, imports.map(({ path }) => path)]),
  );
}

function cyclesIn(graph) {
  const [cycles, seen] = [[], new Set()];
  function follow(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of graph[file] ?? []) follow(next, [...trail, file]);
  }
  for (const file of Object.keys(graph)) follow(file, []);
  return cycles;
}

test("no file imports itself by way of others", async () => {
  const graph = await importGraph();
  // Were the alias taken for a package, most imports would go unseen.
  expect(Object.values(graph).flat()).not.toContainEqual(expect.stringMatching(/^@\//));
  expect(cyclesIn(graph)).toEqual([]);
});
