import { addDays, halfYearOf, indiaNow, instantOf, startOfWeek } from "@/lib/schedule/calendar/date";
import { cards, expect } from "./browser";

export const B3 = "/?term=SAMPLE&campus=62&year=2&batch=B3";
export const A1 = "/?term=SAMPLE&campus=62&year=2&batch=A1";

/** Sets the page's clock to a day of a week in which the sample term has no holiday; 0 is Monday. */
export function setSampleTime(page, days = 0, time = "08:00") {
  const monday = startOfWeek(addDays(halfYearOf(indiaNow(Date.now()).date).from, 14));
  return page.clock.setFixedTime(instantOf(addDays(monday, days), time));
}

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
