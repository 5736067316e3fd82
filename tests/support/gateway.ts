import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";

const reversed = (text) => [...text].reverse().join("");

/** What differs in a later build, at equal lengths: its id, its runtime, its scripts' names and one text. */
function differences() {
  const id = readFileSync(".next/BUILD_ID", "utf8").trim();
  const { version } = JSON.parse(readFileSync("public/engine/manifest.json", "utf8"));
  return [
    [id, reversed(id)],
    [version, reversed(version)],
    ["static/chunks/", "static/chunk2/"],
    ["Skip to the content", "Skip to version two"],
  ];
}

/**
 * Stands between the browser and a test's server, and lists what was asked for. Its `mode` is "open", "silent"
 * (requests hang), "failing" (502) or "deployed" (a later build is served, and the earlier one's files are gone).
 */
export async function startGateway(target) {
  const gateway = { mode: "open", asked: [] };

  async function forward(request, response) {
    gateway.asked.push(request.url);
    if (gateway.mode === "silent") return;
    if (gateway.mode === "failing") return response.writeHead(502).end("Bad gateway");
    const changes = gateway.mode === "deployed" ? differences() : [];
    if (changes.some(([old]) => request.url.includes(old))) return response.writeHead(404).end();
    const path = changes.reduce((url, [old, next]) => url.replace(next, old), request.url);
    const { "if-none-match": _tag, "if-modified-since": _date, ...headers } = request.headers;
    const answer = await fetch(target + path, { headers: { ...headers, "accept-encoding": "identity" } });
    const change = (text) => changes.reduce((all, [old, next]) => all.replaceAll(old, next), text);
    const body = Buffer.from(await answer.arrayBuffer());
    response.writeHead(
      answer.status,
      Object.fromEntries([...answer.headers].map((pair) => pair.map(change))),
    );
    response.end(change(body.toString("latin1")), "latin1");
  }

  const server = createServer((request, response) =>
    forward(request, response).catch(() => response.destroy()),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(gateway, {
    url: `http://127.0.0.1:${server.address().port}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  });
}
