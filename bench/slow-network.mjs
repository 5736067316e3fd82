import { once } from "node:events";
import { connect, createServer } from "node:net";

const NETWORK = { bitsPerSecond: 1_600_000, roundTripMs: 150 };
const PACKET_BYTES = 1460;

/** One direction of the link. Connections take turns at it, a packet each. */
function createWire() {
  const waiting = new Map();
  const flying = [];
  let freeAt = 0;
  let timer;

  function tick() {
    const now = performance.now();
    while (waiting.size > 0 && freeAt <= now) {
      const [[socket, packets]] = waiting;
      waiting.delete(socket);
      if (!socket.writable) continue;
      const packet = packets.shift();
      if (packets.length > 0) waiting.set(socket, packets);
      freeAt += ((packet?.length ?? 0) * 8_000) / NETWORK.bitsPerSecond;
      flying.push({ socket, packet, due: freeAt + NETWORK.roundTripMs / 2 });
    }
    while (flying[0]?.due <= now) {
      const { socket, packet } = flying.shift();
      if (socket.writable) socket[packet ? "write" : "end"](packet);
    }
    timer = waiting.size + flying.length > 0 ? setTimeout(tick, 1) : undefined;
  }

  /** Without bytes, it ends the stream. */
  return function send(socket, bytes) {
    if (waiting.size === 0) freeAt = Math.max(freeAt, performance.now());
    const packets = waiting.get(socket) ?? [];
    waiting.set(socket, packets);
    if (!bytes) packets.push(undefined);
    for (let at = 0; at < bytes?.length; at += PACKET_BYTES)
      packets.push(bytes.subarray(at, at + PACKET_BYTES));
    if (!timer) tick();
  };
}

/**
 * A slow link to a server on loopback. DevTools' own throttling misses a service worker's requests; this
 * slows every byte. Like DevTools, it charges nothing for opening a connection.
 */
export async function slowLinkTo(url) {
  const [up, down] = [createWire(), createWire()];
  const sockets = new Set();
  const link = { throttled: true, bytes: 0, requests: 0 };

  function carry(from, to, wire) {
    sockets.add(from);
    from.on("data", (bytes) => (link.throttled ? wire(to, bytes) : to.write(bytes)));
    from.on("end", () => wire(to));
    from.on("close", () => sockets.delete(from));
    // A browser resets its connections when a tab closes.
    from.on("error", () => to.destroy());
  }

  const server = createServer({ noDelay: true }, (client) => {
    const origin = connect({ host: "127.0.0.1", port: Number(new URL(url).port), noDelay: true });
    client.on("data", (bytes) => (link.requests += String(bytes).match(/^GET \S+ HTTP/gm)?.length ?? 0));
    origin.on("data", ({ length }) => (link.bytes += length));
    carry(client, origin, up);
    carry(origin, client, down);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  return Object.assign(link, {
    url: `http://127.0.0.1:${server.address().port}`,
    stop() {
      server.close();
      sockets.forEach((socket) => socket.destroy());
    },
  });
}
