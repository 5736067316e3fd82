import { workbookOf } from "@/sample/workbook";
import { expect } from "./browser";

/** A file to offer, from its bytes or text. */
export const fileOf = (name, content) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(content),
});

/** An .xlsx, from the few lines that `workbookOf` takes. */
export const timetableOf = (source, name = "timetable.xlsx") => fileOf(name, workbookOf(source));

/** Chooses files, or paths, in the drop zone under the form. */
export async function chooseFiles(page, ...files) {
  const zone = page.locator("#page").getByLabel("Choose or drop a timetable file");
  const change = page.locator("#page").getByRole("button", { name: "Change", exact: true, expanded: false });
  await expect(zone.or(change).first()).toBeAttached();
  if (await change.isVisible()) await change.click();
  await zone.setInputFiles(files);
}

/** Drags files onto whatever page is open. */
export async function dropFiles(page, ...files) {
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const { name, bytes } of files) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    files.map(({ name, buffer }) => ({ name, bytes: [...buffer] })),
  );
  await page.dispatchEvent("main", "dragenter", { dataTransfer });
  await expect(page.getByText("Drop it anywhere")).toBeVisible();
  await page.dispatchEvent("main", "drop", { dataTransfer });
}
