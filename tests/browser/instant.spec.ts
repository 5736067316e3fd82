import { readFile } from "node:fs/promises";
import { DAYS } from "@/lib/model/time";
import { indiaNow } from "@/lib/model/date";
import { cards, expect, PHONE, sampleTime, test, visit } from "../support/browser";
import { saveData } from "../support/offline";
import { B3, button, card } from "../support/sample";

const QUERY = B3.slice(1);

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false, ...PHONE });

  test("a link reads as the whole week, on a phone too, and the form leads to it", async ({ page }) => {
    await page.goto("/");
    for (const name of ["Sector 62", "Year 2", "B3"]) await button(page, name).click();
    await expect(page.getByRole("heading", { level: 2 })).toHaveText(DAYS.slice(0, 6));
    // The server goes by the real day, which may be in a week with a holiday. A batch's page has the usual week.
    await page.goto("/week/SAMPLE/62/2/B3/");
    await expect(cards(page).filter({ visible: true })).toHaveCount(15);
    await expect(card(page, "Saturday", "Data Structures Lab")).toContainText("CL04");
    await page.goto(`/timeline${QUERY}&selectedSubjects=CS211&date=${indiaNow(sampleTime(0, "08:00")).date}`);
    await expect(page.getByRole("button", { name: /Machine Learning Lab/ })).toBeVisible();
  });

  test("a link has a title, a description, a canonical URL and a picture of its week", async ({
    page,
    request,
    baseURL,
  }) => {
    const meta = (name) => page.locator(`head meta[property="og:${name}"]`).getAttribute("content");
    const canonical = () => page.locator("head link[rel=canonical]").getAttribute("href");
    await page.goto("/?batch=b3&year=2&campus=62&utm=chat");
    await expect(page).toHaveTitle("B3 · Year 2 · Sector 62 · Sample term · JIIT Timetable");
    expect(await meta("description")).toMatch(
      /^A sample, not JIIT's timetable\. 15 classes a week: Probability and Statistics, /,
    );
    expect(await canonical()).toBe(baseURL + B3);

    const image = await meta("image");
    const answer = await request.get(image);
    const png = await answer.body();
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      "PNG",
      1200,
      630,
    ]);
    expect(answer.headers()["cache-control"]).toBe("public, max-age=3600");
    const pictureWith = async (codes) =>
      (await request.get(`${image}&selectedSubjects=${encodeURIComponent(codes)}`)).body();
    expect((await pictureWith("CS211")).equals(png)).toBe(false);
    expect((await pictureWith("<b>हिन्दी 🎉")).equals(png)).toBe(true);
    expect((await request.get(image.replace("B3", "Z9"))).status()).toBe(404);

    await page.setExtraHTTPHeaders({ "x-forwarded-host": "timetable.example", "x-forwarded-proto": "https" });
    await page.goto(`/timeline${QUERY}&view=day`);
    expect(await meta("title")).toBe("B3 · Year 2 · Sector 62 · Sample term · Week · JIIT Timetable");
    expect(await canonical()).toBe(`https://timetable.example/timeline${QUERY}`);
    await page.goto(`/?campus=62&year=2&batch=${encodeURIComponent('"><b>x')}`);
    await expect(page).toHaveTitle("JIIT Timetable");
    expect(await meta("image")).toBe("https://timetable.example/preview.png");
    await expect(page.locator("b")).toHaveCount(0);
  });
});

test("each page has its own nonce on every script, and the security headers", async ({ request }) => {
  const nonces = new Set();
  for (const path of [B3, B3, "/timeline", "/no-such-page"]) {
    const answer = await request.get(path);
    const policy = answer.headers()["content-security-policy"];
    const [, nonce] = /script-src 'self' 'nonce-([^']+)' https:\/\/accounts\.google\.com\/gsi\/client;/.exec(
      policy,
    );
    nonces.add(nonce);
    const scripts = (await answer.text()).match(/<script[^>]*>/g);
    expect(scripts.filter((tag) => !tag.includes(`nonce="${nonce}"`))).toEqual([]);
    expect(policy).toContain(
      "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    );
    expect(answer.headers()).toMatchObject({
      "x-content-type-options": "nosniff",
      "referrer-policy": "strict-origin-when-cross-origin",
      "strict-transport-security": "max-age=31536000",
    });
  }
  expect(nonces.size).toBe(4);
});

test.describe(() => {
  test.use({ realClock: true });

  test("the font follows the first paint, and is there from the start on a return visit", async ({
    page,
  }) => {
    await page.addInitScript(() =>
      requestAnimationFrame(() => (window.firstFamily = getComputedStyle(document.body).fontFamily)),
    );
    const families = () =>
      page.evaluate(() => [window.firstFamily, getComputedStyle(document.body).fontFamily]);
    await visit(page, B3);
    await expect
      .poll(families)
      .toEqual([expect.stringMatching(/^sans-serif/), expect.stringMatching(/^lateFont/)]);
    await expect(page.getByRole("heading", { name: "Batch B3" })).toHaveCSS("font-weight", "800");
    await expect.poll(() => page.evaluate(() => localStorage.length)).toBeGreaterThan(0);
    await visit(page, B3);
    await expect.poll(families).toEqual(Array(2).fill(expect.stringMatching(/^keptFont/)));
  });
});

test("the runtime and scripts come compressed and immutable, and the API's answers compressed", async ({
  request,
}) => {
  const [script] = /\/_next\/static\/chunks\/[\w-]+\.js/.exec(await (await request.get(B3)).text());
  const code = await readFile(script.replace("/_next", ".next"), "utf8");
  expect((await request.get("/_next/static/chunks/none.js")).status()).toBe(404);
  const { version } = await (await request.get("/engine/manifest.json")).json();
  const get = (path, accepted) => request.get(path, { headers: { "accept-encoding": accepted } });
  for (const [accepted, encoding] of [
    ["gzip, deflate, br", "br"],
    ["gzip", "gzip"],
    ["identity", undefined],
  ]) {
    const wasm = await get(`/engine/${version}/pyodide.asm.wasm`, accepted);
    expect(wasm.headers()["content-encoding"]).toBe(encoding);
    expect(wasm.headers()).toMatchObject({
      "content-type": "application/wasm",
      "cache-control": "public, max-age=31536000, immutable",
    });
    expect((await wasm.body()).toString("latin1", 1, 4)).toBe("asm");

    const chunk = await get(script, accepted);
    expect(chunk.headers()["content-encoding"]).toBe(encoding);
    expect(chunk.headers()).toMatchObject({
      "content-type": expect.stringContaining("javascript"),
      "cache-control": "public, max-age=31536000, immutable",
      "x-content-type-options": "nosniff",
      vary: "Accept-Encoding",
    });
    expect(await chunk.text()).toBe(code);

    const week = await get(`/api/schedule${QUERY}`, accepted);
    expect(week.headers()["content-encoding"]).toBe(encoding && "gzip");
    expect(week.headers().vary).toContain("Accept-Encoding");
    expect((await week.json()).classes).toHaveLength(15);
  }
});

test("the week and the feed keep their tags, errors and headers", async ({ request }) => {
  for (const path of ["/api/schedule", "/api/calendar.ics"]) {
    const headers = (await request.get(path + QUERY)).headers();
    expect(headers).toMatchObject({
      "x-content-type-options": "nosniff",
      "access-control-allow-origin": "*",
    });
    const again = await request.get(path + QUERY, { headers: { "if-none-match": headers.etag } });
    expect(again.status()).toBe(304);
    const refused = await request.get(path + QUERY, { headers: { "accept-encoding": "gzip;q=0" } });
    expect(refused.headers()["content-encoding"]).toBeUndefined();
    const wrong = await request.get(path + QUERY.replace("B3", "Z9"));
    expect([wrong.status(), (await wrong.json()).error.code]).toEqual([404, "unknown_batch"]);
  }
});

test("the runtime starts after the week has painted, and under Save-Data only when it is needed", async ({
  page,
  context,
}) => {
  await page.clock.install({ time: sampleTime(0, "07:00") });
  const worker = page.waitForEvent("worker");
  await visit(page, "/?campus=62&year=2");
  await page.clock.runFor(60_000);
  expect(page.workers()).toEqual([]);
  await button(page, "B3").click();
  await expect(cards(page)).toHaveCount(15);
  await worker;
  await expect(page).toHaveTitle("B3 · Year 2 · Sector 62 · Sample term · JIIT Timetable");

  await saveData(context);
  const asked = [];
  await page.goto("about:blank");
  context.on("request", (request) => request.url().includes("/engine/") && asked.push(request.url()));
  await visit(page, B3);
  await page.clock.runFor(60_000);
  await button(page, "Change").click();
  await button(page, "A10").click();
  await expect(card(page, "Monday", "Circuits Lab")).toBeVisible();
  expect(asked).toEqual([]);
});

test("while the published plans are blocked, the week comes from the worker", async ({ page, context }) => {
  await saveData(context);
  const blocked = [];
  await context.route(
    /\/plan\?|\/api\/schedule/,
    (route) => blocked.push(route.request().url()) && route.abort(),
  );
  await visit(page, "/?campus=62&year=2");
  await button(page, "A10").click();
  await expect(cards(page, "Monday")).toHaveText(
    [/Probability and Statistics/, /Circuits Lab/, /Analogue Circuits/, /Environmental Studies/],
    { timeout: 45_000 },
  );
  await button(page, "B3").click();
  await expect(card(page, "Tuesday", "Database Lab")).toBeVisible();
  // Once it is ready, the worker answers without asking.
  expect(blocked).toHaveLength(1);
});

test("a batch's week shows from the plans that came while it was being chosen", async ({ page, context }) => {
  await context.route(/\/plan\?|\/engine\//, () => {});
  await visit(page, "/?campus=62&year=2");
  await button(page, "B3").click();
  await expect(card(page, "Tuesday", "Database Lab")).toBeVisible();
});
