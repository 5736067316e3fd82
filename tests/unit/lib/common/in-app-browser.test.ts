import { expect, test } from "vitest";
import { isInAppBrowser } from "@/lib/common/in-app-browser";

const IPHONE =
  "Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko)";
const android = (device) =>
  `Mozilla/5.0 (Linux; Android 14; ${device}) AppleWebKit/537.36 Chrome/126.0 Mobile Safari/537.36`;

test.each([
  ["Instagram on an iPhone", true, `${IPHONE} Mobile/15E148 Instagram 339.0.3.12.91`],
  ["Facebook on an iPhone", true, `${IPHONE} Mobile/15E148 [FBAN/FBIOS;FBAV/470.0]`],
  ["an Android WebView", true, android("SM-A546E Build/UP1A; wv")],
  ["Chrome on Android", false, android("K")],
  ["Safari", false, `${IPHONE} Version/17.5 Mobile/15E148 Safari/604.1`],
  ["an iPhone's home-screen app", false, `${IPHONE} Mobile/15E148`],
])("%s is inside another app: %s", (_, expected, userAgent) => {
  expect(isInAppBrowser(userAgent)).toBe(expected);
});
