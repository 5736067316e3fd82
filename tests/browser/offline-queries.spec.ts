import { expect, test, visit } from "../support/browser";

test.use({ serviceWorkers: "allow" });

const MINE = "term=SAMPLE&campus=62&year=2&batch=B3";
const withBatch = (batch) => `with=term:SAMPLE;campus:62;year:2;batch:${batch}`;
const PAGES = {
  [`/planner?${MINE}&pin=CS212&skip=HSS-1`]: "1 clash-free combination",
  [`/friends?${withBatch("B3")}&${withBatch("B4")}`]: "11 classes a week",
  "/rooms?day=Tuesday&time=11:20&named=CL02": "Until 12:50 pm Database Lab",
  "/lookup?kind=teacher&id=FOX&show=Thursday": "Dr. Foxtrot Sample",
};

test("offline, a page's own parameters hold, though the kept HTML is that of the bare page @repeat", async ({
  page,
  ownServer,
}) => {
  async function visitEach() {
    for (const [path, text] of Object.entries(PAGES)) {
      await visit(page, ownServer.url + path);
      await expect(page.locator("#page")).toContainText(text);
    }
  }
  await visit(page, `${ownServer.url}/?${MINE}`);
  await page.evaluate(async () => void (await navigator.serviceWorker.ready));
  await visitEach();
  await ownServer.stop();
  await visitEach();
});
