import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { workbookOf } from "@/sample/workbook";
import { SECOND_YEAR } from "../support/drop";
import { readPdf } from "../support/read-pdf";
import { B3 } from "../support/sample";
import { startServer } from "../support/server";
import { BROWSERS, openBrowser } from "./webdriver";

const PAGE = `//*[@id="page"]`;
const DIALOG = `//*[@role="dialog"]`;
const button = (within, name) => `${within}//button[starts-with(normalize-space(), "${name}")]`;

/** The texts of a day's cards, once the page is interactive. */
const cardsOf = (browser, day = "") =>
  browser.run((day) => {
    if (document.getElementById("last-paint")) return "";
    const cards = document.querySelectorAll(`#page ${day && `[aria-label="${day}"]`} [data-entry]`);
    return [...cards].map(({ textContent }) => textContent).join("\n");
  }, day);

/** The file that a button of the dialog saves. WebDriver has no word for downloads, so the link's click is caught. */
async function saved(browser, name) {
  await browser.run(() => {
    window.saved = null;
    HTMLAnchorElement.prototype.click = function () {
      const reader = new FileReader();
      reader.onload = () => (window.saved = reader.result);
      reader.readAsDataURL(window.blobs.get(this.href));
    };
  });
  await browser.click(button(DIALOG, name));
  await expect.poll(() => browser.run(() => Boolean(window.saved))).toBe(true);
  return Buffer.from((await browser.run(() => window.saved)).split(",")[1], "base64");
}

function rememberBlobs() {
  const create = URL.createObjectURL;
  window.blobs = new Map();
  URL.createObjectURL = (blob) => {
    const url = create(blob);
    window.blobs.set(url, blob);
    return url;
  };
}

/** A blank picture has one colour, and one without its text a few dozen. */
function coloursInPreview() {
  const image = document.querySelector("[role=dialog] img");
  const context = Object.assign(document.createElement("canvas"), { width: 900, height: 500 }).getContext(
    "2d",
  );
  context.drawImage(image, 0, 0, 900, 500);
  return new Set(new Uint32Array(context.getImageData(0, 0, 900, 500).data.buffer)).size;
}

async function keptPaths() {
  const lists = await Promise.all(
    (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
  );
  return navigator.serviceWorker.controller ? lists.flat().map(({ url }) => new URL(url).pathname) : [];
}

test.for(Object.keys(BROWSERS))(
  "%s: a link, an elective, an edit, PNG, PDF, a drop, and offline",
  async (name) => {
    const server = await startServer();
    const folder = mkdtempSync(join(tmpdir(), "timetable-browser-"));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
    const sheet = join(folder, "timetable.xlsx");
    writeFileSync(sheet, workbookOf(SECOND_YEAR));
    onTestFinished(server.stop);
    const browser = await openBrowser(BROWSERS[name], folder);
    onTestFinished(browser.close);

    await browser.goTo(server.url + B3);
    await expect.poll(() => cardsOf(browser)).toContain("Probability");
    // These browsers go by the real day, and this Tuesday may be a holiday.
    if ((await cardsOf(browser, "Tuesday")) === "")
      await browser.click(`${PAGE}//button[@aria-label="Week after"]`);
    await expect.poll(() => cardsOf(browser, "Tuesday")).toContain("Database Lab");
    expect(await cardsOf(browser)).not.toContain("Web Application Design");

    await browser.click(button(PAGE, "Change"));
    await browser.click(`${PAGE}//label[contains(., "Web Application Design")]`);
    await expect.poll(() => cardsOf(browser)).toContain("Web Application Design");

    await browser.click(`${PAGE}//*[@aria-label="Tuesday"]//*[@data-entry][contains(., "Database Lab")]`);
    await browser.click(button(DIALOG, "Edit or move"));
    await browser.type(`${DIALOG}//input[@id=//label[.="Room"]/@for]`, " Roof");
    await browser.click(button(DIALOG, "Save"));
    await expect.poll(() => cardsOf(browser, "Tuesday")).toContain("Roof");

    await browser.run(rememberBlobs);
    await browser.click(button(PAGE, "Export"));
    const [{ text }] = await readPdf(await saved(browser, "PDF"));
    expect(text).toContain("Roof");
    await browser.click(button(DIALOG, "Picture"));
    expect((await saved(browser, "Save PNG")).readUInt32BE(16)).toBe(3600);
    expect(await browser.run(coloursInPreview)).toBeGreaterThan(500);
    await browser.click(`${DIALOG}//button[@aria-label="Close"]`);

    await browser.type(`${PAGE}//input[@type="file"]`, sheet);
    await browser.click(`${PAGE}//button[normalize-space()="B10"]`);
    await expect.poll(() => cardsOf(browser, "Friday")).toContain("Algorithms Lab");

    await expect.poll(() => browser.run(keptPaths)).toContain("/api/terms");
    await server.stop();
    await browser.goTo(`${server.url}/`);
    await expect.poll(() => cardsOf(browser, "Friday")).toContain("Algorithms Lab");
    await browser.goTo(server.url + B3 + "&selectedSubjects=CS211");
    await expect.poll(() => cardsOf(browser)).toContain("Database Systems");
  },
);
