import { pathToFileURL } from 'node:url';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { afterAll, type TestContext } from 'vitest';
import { need } from './needs.ts';

/** Chromium would otherwise call home as it starts. */
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/**
 * Opens a file in headless Chromium, offline, until the test ends.
 * `problems` gathers errors, breaches of the page's policy, dialogs, and requests for anything but a file.
 */
export async function openPage(context: TestContext, path: string, options: BrowserContextOptions = {}) {
  const executablePath = need(context, 'chromium', 'chromium-browser', 'google-chrome');
  browser ??= chromium.launch({ executablePath, args: QUIET });
  const page = await (await browser).newPage({ offline: true, ...options });
  context.onTestFinished(() => page.close());
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') problems.push(message.text());
  });
  page.on('request', (request) => {
    if (!request.url().startsWith('file:')) problems.push(`request for ${request.url()}`);
  });
  page.on('dialog', (dialog) => {
    problems.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  await page.goto(pathToFileURL(path).href);
  return { page, problems };
}
