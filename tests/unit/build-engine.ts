export async function setup() {
  await import("../../scripts/build-engine.mjs");
  await import("../../scripts/build-cli.mjs");
}
