// Firefox and WebKit as they are installed, behind the little that their tests need: `goto`, `evaluate` and `close`.
import {spawn} from "node:child_process";
import {once} from "node:events";
import net from "node:net";
import puppeteer from "puppeteer-core";
import {vi} from "vitest";
import {onPath} from "./launch.js";

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const {port} = server.address();
  await once(server.close(), "close");
  return port;
}

const STARTUP = {timeout: 90_000, interval: 200};
const TIMEOUTS = {timeouts: {script: 120_000}};

const scriptOf = (action, argument = null) => ({script: `return (${action})(...arguments)`, args: [argument]});

/** Through Puppeteer, since Playwright drives only its own build of Firefox. */
async function launchFirefox() {
  const executablePath = onPath("firefox-esr", "firefox");
  // The window is sized, and not the viewport, since Firefox 140 lacks a command that Puppeteer's viewport needs.
  const window = {defaultViewport: null, args: ["--width=1280", "--height=900"]};
  const browser = await puppeteer.launch({browser: "firefox", executablePath, timeout: STARTUP.timeout, ...window});
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url, {timeout: TIMEOUTS.timeouts.script}),
    evaluate: (action, argument) => page.evaluate(action, argument),
    close: () => browser.close()
  };
}

/** WebKitGTK has no headless mode, so it gets a display of its own. It speaks plain WebDriver. */
async function launchWebKit() {
  const port = await freePort();
  const env = {...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1", GDK_BACKEND: "x11"};
  const screen = "--server-args=-screen 0 1280x900x24";
  const driver = spawn("xvfb-run", ["-a", screen, "WebKitWebDriver", `--port=${port}`], {
    env,
    detached: true,
    stdio: "ignore"
  });
  const end = () => process.kill(-driver.pid); // with its display and its browser

  async function call(method, route, body) {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, {method, body: JSON.stringify(body)});
    const {value} = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${value.error}: ${value.message}`);
    return value;
  }

  try {
    await vi.waitFor(() => call("GET", "/status"), STARTUP);
    const {sessionId} = await call("POST", "/session", {capabilities: {alwaysMatch: TIMEOUTS}});
    const session = `/session/${sessionId}`;
    return {
      goto: (url) => call("POST", `${session}/url`, {url}),
      evaluate: (action, argument) => call("POST", `${session}/execute/sync`, scriptOf(action, argument)),
      close: () => call("DELETE", session).finally(end)
    };
  } catch (error) {
    end();
    throw error;
  }
}

export const ENGINES = [
  {
    name: "Firefox",
    packages: "firefox-esr",
    isInstalled: Boolean(onPath("firefox-esr", "firefox")),
    launch: launchFirefox
  },
  {
    name: "WebKit",
    packages: "webkit2gtk-driver, xvfb and xauth",
    isInstalled: ["WebKitWebDriver", "xvfb-run", "xauth"].every((command) => onPath(command)),
    launch: launchWebKit
  }
];
