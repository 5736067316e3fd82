import { readdirSync } from "node:fs";
import {
  cards,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  expectUsable,
  test,
  visit,
} from "../support/browser";
import { A1, B3, button, setSampleTime } from "../support/sample";

// 320 px is also what 400% zoom leaves of a desktop window.
for (const [colorScheme, width] of [
  ["dark", 320],
  ["light", 320],
  ["dark", 1280],
  ["light", 640],
]) {
  test(
    `the week, its form and its dialogs are accessible: ${colorScheme}, ${width} px`,
    { tag: colorScheme === "dark" && width === 320 ? [] : "@repeat" },
    async ({ page }) => {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await page.setViewportSize({ width, height: 800 });
      async function check(shown) {
        await expect(shown).toBeVisible();
        await expectAccessible(page);
        await expectNoSidewaysScroll(page);
      }
      const dialog = (name) => page.getByRole("dialog", { name });

      await visit(page, "/?campus=62&year=2&batch=Z9");
      await check(page.getByText("no batch “Z9”"));
      await visit(page, `${B3}&selectedSubjects=HS212,CS212,XX999`);
      await button(page, "Change").click();
      // With the whole form in view, its sticky button covers nothing.
      await page.setViewportSize({ width, height: 2000 });
      await check(page.locator("[data-topic=group]"));
      await page.setViewportSize({ width, height: 800 });
      await button(page, "Show my week").click();

      await cards(page).filter({ visible: true }).first().click();
      await check(button(page, "Edit or move"));
      await button(page, "Edit or move").click();
      await check(dialog("Edit class"));
      await button(page, "Save").click();
      for (const name of ["Share", "Saved"]) {
        if (name === "Saved") await visit(page, "/more");
        await button(page, name).click();
        await check(dialog(name));
        await page.keyboard.press("Escape");
        await expect(button(page, name)).toBeFocused();
      }

      await visit(page, A1);
      await check(button(page, "Replace mine"));
      for (const path of ["/more", "/no-such-page"]) {
        await visit(page, path);
        await check(page.getByRole("heading", { level: 1 }));
      }
    },
  );
}

const PAGES = readdirSync("app/(pages)", { withFileTypes: true }).filter((entry) => entry.isDirectory());

for (const { name } of PAGES) {
  test(`/${name} is accessible, light and dark`, { tag: "@repeat" }, async ({ page }) => {
    await setSampleTime(page, 1, "11:20");
    await visit(page, `/${name}${B3.slice(1)}&selectedSubjects=HS212,CS212`);
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    await page.waitForLoadState("networkidle");
    await expectUsable(page);
  });
}
