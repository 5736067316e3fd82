import { execFileSync } from "node:child_process";
import autocannon from "autocannon";
import { startOther } from "./hosts.mjs";
import { medians } from "./sampling.mjs";
import { startApp, startReference } from "./servers.mjs";

const CONNECTIONS = 50;
const SECONDS_A_ROUND = 3;
// A feed needs a term's dates, which a timetable alone does not bring.
const SAMPLE_LINK = "term=SAMPLE&campus=62&year=2&batch=B3";

/** Sends the paths that `pathAt(0)`, `pathAt(1)` and so on give. */
function createLoad(url, pathAt) {
  let sent = 0;
  const requests = [{ setupRequest: (request) => ({ ...request, path: pathAt(sent++) }) }];
  const headers = { "accept-encoding": "gzip, br" };
  return (limit) => autocannon({ url, connections: CONNECTIONS, headers, requests, timeout: 30, ...limit });
}

const nth = (items, index) => items[index % items.length];

export async function measureApi({ data, file, beside, published: { batches }, rounds }) {
  const [app, reference] = [await startApp(data), await startReference()];
  const other = beside && (await startOther(data, file, beside));
  const weekAt = (index) => `/api/schedule?${nth(batches, index).query}`;
  let errors = 0;
  const rateOf = (load) => async () => {
    const result = await load({ duration: SECONDS_A_ROUND });
    errors += result.errors + result.non2xx;
    return result["2xx"] / result.duration;
  };
  try {
    const rates = await medians(rounds, {
      value: rateOf(createLoad(app.url, weekAt)),
      ...(other && { beside: rateOf(createLoad(other.url, weekAt)) }),
      reference: rateOf(createLoad(reference.url, () => "/constant")),
    });
    return { ...rates, errors };
  } finally {
    for (const server of [app, reference, other]) server?.stop();
  }
}

/** The rate of `/api/schedule` while 16 clients ask for feeds that no cache has, against its rate without them. */
export async function measureBesideFeeds({ data, published: { batches }, rounds }) {
  const app = await startApp(data);
  const weeks = createLoad(app.url, (index) => `/api/schedule?${nth(batches, index).query}`);
  const feeds = createLoad(app.url, (index) => `/api/calendar.ics?${SAMPLE_LINK}&without=X${index}`);
  let errors = 0;
  async function rateBeside(...others) {
    const results = await Promise.all([weeks({ duration: SECONDS_A_ROUND }), ...others]);
    for (const result of results) errors += result.errors + result.non2xx;
    // It waits behind the feeds that are still queued, so that none is made during the next round.
    await feeds({ connections: 1, amount: 1 });
    return results[0]["2xx"] / results[0].duration;
  }
  try {
    const rates = await medians(rounds, {
      value: () => rateBeside(feeds({ connections: 16, duration: SECONDS_A_ROUND })),
      reference: () => rateBeside(),
    });
    return { ...rates, errors };
  } finally {
    app.stop();
  }
}

/** Of each 200 requests, one is a page, 9 are plans and 20 are feeds; 20 are new to the server, so its caches keep turning over. */
function variedPath({ batches, sheetPath }, index) {
  const { batch, query, electives } = nth(batches, index);
  const picked = `${query}&selectedSubjects=${nth([...electives, ""].slice(0, 8), Math.floor(index / batches.length))}`;
  const kind = index % 200;
  if (kind === 0) return `/?${picked}`;
  if (kind < 10) return `${sheetPath}/plan?batch=${batch}`;
  if (kind < 30) return `/api/calendar.ics?${SAMPLE_LINK}&without=X${index % 50}`;
  return `/api/schedule?${picked}${kind < 50 ? `,X${index}` : ""}`;
}

const megabytesOf = (pid) => Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)])) / 1024;

export async function measureMemory({ data, published }) {
  const app = await startApp(data);
  const load = createLoad(app.url, (index) => variedPath(published, index));
  let errors = 0;
  async function sizeAfter(amount) {
    const result = await load({ amount });
    errors += result.errors + result.non2xx;
    return megabytesOf(app.pid);
  }
  try {
    const reference = await sizeAfter(10_000);
    return { value: await sizeAfter(90_000), reference, errors };
  } finally {
    app.stop();
  }
}
