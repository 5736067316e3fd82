import { gzipSync } from "node:zlib";
import { untilUsable } from "./pages.mjs";
import { launch, newPhone } from "./phone.mjs";
import { startApp } from "./servers.mjs";

async function kilobytesOf(browser, url) {
  const page = await (await newPhone(browser)).newPage();
  const scripts = [];
  page.on("request", (request) => request.resourceType() === "script" && scripts.push(request.url()));
  await page.goto(url);
  await untilUsable(page);
  await page.close();
  const bodies = await Promise.all(scripts.map(async (script) => (await fetch(script)).arrayBuffer()));
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
}

/** Every script file asked for until the page answers a tap: the form or a link, whichever needs more. */
export async function measureJavaScript({ data, published }) {
  const [app, browser] = [await startApp(data), await launch()];
  try {
    const form = await kilobytesOf(browser, app.url);
    const link = await kilobytesOf(browser, `${app.url}/?${published.batches[0].query}`);
    return { value: Math.max(form, link) };
  } finally {
    await browser.close();
    app.stop();
  }
}
