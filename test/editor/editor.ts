// Drives VS Code in a browser, as a user would.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium, type Browser, type Page, type Request } from 'playwright-core';
import { findOnPath } from '../../scripts/editors/install';
import type { RunningEditor } from '../../scripts/editors/web';
import { readText } from '../support/documents';

const PATIENCE = Number(process.env.LP_EDITOR_PATIENCE ?? 60_000);

const OUTSIDE = /^https?:\/\/(?!(127\.0\.0\.1|\w+\.localhost):)/;

export const REPORT = '[role=tabpanel] .report';

export function exampleFiles() {
  return Object.fromEntries(readdirSync('examples').map((name) => [name, readText(`examples/${name}`)]));
}

export class Editor {
  private readonly outside = new Set<Request>();

  private constructor(
    private readonly name: string,
    private readonly server: RunningEditor,
    private readonly browser: Browser,
    readonly page: Page,
  ) {}

  static async open(name: string, server: RunningEditor) {
    const browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome'),
      args: [
        '--disable-background-networking',
        '--host-resolver-rules=MAP *.localhost 127.0.0.1 , MAP * ~NOTFOUND , EXCLUDE 127.0.0.1',
      ],
    });
    const page = await browser.newPage({ viewport: { width: 1200, height: 700 } });
    const editor = new Editor(name, server, browser, page);
    page.setDefaultTimeout(PATIENCE);
    page.context().on('request', (request) => OUTSIDE.test(request.url()) && editor.outside.add(request));
    // A webview's files have addresses that look remote, and its service worker answers them from the extension's folder.
    // Whatever that worker fetches in turn is a request of its own.
    page
      .context()
      .on('response', (response) => response.fromServiceWorker() && editor.outside.delete(response.request()));
    await page.goto(server.url);
    return editor;
  }

  /** Addresses beyond this machine that were asked for. They are refused. */
  get outsideRequests() {
    return [...this.outside].map((request) => request.url());
  }

  /** Without the request to open the first file, which would keep the other editors from coming back. */
  async reload() {
    await this.page.evaluate((url) => history.replaceState(null, '', url), this.server.url.replace(/&payload=.*/, ''));
    await Promise.all([this.page.waitForEvent('load'), this.command('Developer: Reload Window')]);
  }

  async close() {
    await this.browser.close();
    this.server.stop();
  }

  /** The text of everything that the selector finds, top to bottom. */
  textOf(selector: string) {
    return this.page.$$eval(selector, (elements) =>
      elements
        .filter((element) => element.getBoundingClientRect().height)
        .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .map((element) => element.textContent?.replace(/[\u00a0\u200a]/g, ' '))
        .join('\n'),
    );
  }

  /** Waits until the text of the selector matches, or with `isWanted` false, until it does not. */
  async see(selector: string, pattern: RegExp, isWanted = true) {
    const deadline = Date.now() + PATIENCE;
    while (pattern.test(await this.textOf(selector)) !== isWanted) {
      assert.ok(
        Date.now() < deadline,
        `${selector} ${isWanted ? 'lacks' : 'has'} ${pattern}:\n${await this.textOf(selector)}`,
      );
      await pause(100);
    }
  }

  seeText(pattern: RegExp, isWanted = true) {
    return this.see('.editor-instance .view-line', pattern, isWanted);
  }

  seeMessage(pattern: RegExp) {
    return this.see('.notification-list-item-message', pattern);
  }

  /** The page of the Inspector that is in view. */
  inspector() {
    return this.page.locator('iframe.webview:visible').contentFrame().locator('#active-frame').contentFrame();
  }

  /** Waits until the Inspector shows something that the selector finds, and that has this text. */
  seeInInspector(selector: string, hasText: string | RegExp) {
    return this.inspector().locator(selector, { hasText }).first().waitFor();
  }

  /** Waits until the Inspector's report has a row with these cells. An empty cell is left out. */
  seeInReport(cells: RegExp) {
    return this.inspector().locator(REPORT).getByRole('row', { name: cells }).first().waitFor();
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text: string) {
    return this.page.keyboard.type(text);
  }

  /** The active editor's text, exactly, by selecting and copying it. */
  async wholeText() {
    await this.page.evaluate(`
      window.copied = undefined;
      addEventListener('copy', (event) => (window.copied = event.clipboardData.getData('text/plain')), { once: true });
    `);
    await this.press('Escape', 'ControlOrMeta+a', 'ControlOrMeta+c');
    return (await this.page.waitForFunction('window.copied')).jsonValue();
  }

  /** Chooses the entry of the open picker that has this text. */
  async pick(label: string | RegExp) {
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: label }).first().click();
  }

  async command(title: string) {
    // VS Code gives a webview the focus after a delay, which would close the palette.
    if (await this.page.locator('iframe.webview:visible').count()) await pause(400);
    await this.press('F1');
    await this.page.fill('.quick-input-box input', `>${title}`);
    await this.pick(title);
  }

  /** Opens a file from the explorer, alone in the window. */
  async show(file: string) {
    await this.command('Notifications: Clear All Notifications');
    await this.command('View: Join All Editor Groups');
    await this.command('File: Focus on Files Explorer');
    await this.page.locator('.explorer-folders-view .monaco-list-row', { hasText: file }).dblclick();
    await this.see('.tab.active', new RegExp(`^${file}`));
    await this.page.locator('.editor-instance .view-line').first().waitFor();
  }

  async goTo(line: number, column = 1) {
    await this.command('Go to Line/Column');
    await this.page.fill('.quick-input-box input', `:${line}:${column}`);
    await this.pick(`line ${line}`);
  }

  click(selector: string, hasText: string | RegExp) {
    return this.page.locator(selector, { hasText }).first().click();
  }

  /** Saved under .cache/screenshots. */
  async screenshot(title: string) {
    // Where the pointer rests on something, a tooltip covers the picture.
    await this.page.mouse.move(300, 5);
    await pause(700);
    await this.page.screenshot({ path: `.cache/screenshots/${this.name}-${title}.png` });
  }
}
