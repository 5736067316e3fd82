// Playwright drives only its own builds of Firefox and WebKit. The system's builds both speak W3C WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "vitest";
import { freePort } from "../support/server";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

export const BROWSERS = {
  Firefox: {
    driver: (port) => ["geckodriver", "--port", port],
    capabilities: { "moz:firefoxOptions": { args: ["-headless"] } },
  },
  WebKit: {
    driver: (port) => [
      "xvfb-run",
      "--auto-servernum",
      "WebKitWebDriver",
      `--port=${port}`,
      "--host=127.0.0.1",
    ],
    capabilities: {},
  },
};

/** A browser with an empty profile, whose files go to `home`. Elements are named by XPath. */
export async function openBrowser({ driver, capabilities }, home) {
  const port = String(await freePort());
  const [command, ...args] = driver(port);
  // In a process group of its own, so that the display and the browser end with it.
  const child = spawn(command, args, {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, HOME: home, TMPDIR: home },
  });
  await once(child, "spawn");
  const exited = once(child, "exit");
  const stop = () => process.kill(-child.pid) && exited;

  async function send(path, body, method = "POST") {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message} ${JSON.stringify(body)}`);
    return value;
  }

  let session;
  try {
    await expect.poll(() => send("/status", undefined, "GET")).toMatchObject({ ready: true });
    session = `/session/${(await send("/session", { capabilities: { alwaysMatch: capabilities } })).sessionId}`;
  } catch (error) {
    await stop();
    throw error;
  }

  /** Runs a function in the page, and waits for its promise. */
  const run = (action, ...args) =>
    send(`${session}/execute/sync`, { script: `return (${action})(...arguments)`, args });

  /** Tries until the element is there and takes the command. */
  const onElement = (xpath, command, body) =>
    expect
      .poll(async () => {
        const element = await send(`${session}/element`, { using: "xpath", value: xpath });
        await run((target) => target.scrollIntoView({ block: "center", behavior: "instant" }), element);
        if (await run((target) => target.disabled, element)) return "disabled";
        await send(`${session}/element/${element[ELEMENT]}/${command}`, body);
        return "done";
      })
      .toBe("done");

  return {
    run,
    goTo: (url) => send(`${session}/url`, { url }),
    click: (xpath) => onElement(xpath, "click", {}),
    /** For a file input, the text is a path. */
    type: (xpath, text) => onElement(xpath, "value", { text }),
    close: () => send(session, undefined, "DELETE").finally(stop),
  };
}
