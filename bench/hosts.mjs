import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { startFileServer } from "../scripts/file-server.mjs";
import { CLI, startApp } from "./servers.mjs";
import { slowLinkTo } from "./slow-network.mjs";

const BASE = "/timetable";
// The visitor is cold, not the server.
const WARM_UP_REQUESTS = 40;

function runCli(cli, data, ...args) {
  execFileSync(process.execPath, [cli, ...args], {
    env: { ...process.env, TIMETABLE_DATA: data },
    stdio: "pipe",
  });
}

function startSite(data) {
  const folder = join(data, "site");
  if (!existsSync(folder)) runCli(CLI, data, "site", folder, "--base", BASE);
  return startFileServer(folder, BASE);
}

/** The other checkout publishes the file itself, since it may not know this one's format. */
export function startOther(data, file, checkout) {
  const folder = join(data, "beside");
  if (!existsSync(folder)) runCli(join(checkout, "dist/cli/main.js"), folder, "import", file);
  return startApp(folder, checkout);
}

async function behindSlowLink(server, query) {
  const { term, campus, year, batch } = Object.fromEntries(new URLSearchParams(query));
  const page = `/week/${term}/${campus}/${year}/${batch}/`;
  // An older checkout has no page for a batch.
  const path = (await fetch(server.url + page)).ok ? page : `/?${query}`;
  for (let count = 0; count < WARM_UP_REQUESTS; count++) await (await fetch(server.url + path)).text();
  const network = await slowLinkTo(server.url);
  const home = network.url + new URL(server.url).pathname.replace(/\/$/, "");
  return {
    network,
    home: `${home}/`,
    link: home + path,
    stop: () => [network, server].forEach((each) => each.stop()),
  };
}

/** `value` is `serve`, `site` is the static site, and `beside` is another checkout's `serve`, if one was named. */
export async function startHosts({ data, file, beside }, query) {
  return {
    value: await behindSlowLink(await startApp(data), query),
    site: await behindSlowLink(await startSite(data), query),
    ...(beside && { beside: await behindSlowLink(await startOther(data, file, beside), query) }),
  };
}
