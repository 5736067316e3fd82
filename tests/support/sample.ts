import { cards, expect, sampleTime } from "./browser";

export const B3 = "/?term=SAMPLE&campus=62&year=2&batch=B3";
export const A1 = "/?term=SAMPLE&campus=62&year=2&batch=A1";

export const setSampleTime = (page, days = 0, time = "08:00") =>
  page.clock.setFixedTime(sampleTime(days, time));

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const card = (page, day, name) => cards(page, day).filter({ hasText: name });
export const paramsOf = (page) => Object.fromEntries(new URL(page.url()).searchParams);

export async function deleteClass(page, day, name) {
  await card(page, day, name).click();
  await button(page, "Delete").click();
  await button(page, "Every week").click();
  await expect(card(page, day, name)).toHaveCount(0);
}

export async function addEvent(page, day, name) {
  await button(page, `Add an event on ${day}`).click();
  await page.getByRole("textbox", { name: "Name" }).fill(name);
  await button(page, "Save").click();
  await expect(card(page, day, name)).toBeVisible();
}
