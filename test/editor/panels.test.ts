// How Inspectors open, follow their files, and come back.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { exampleFiles, type Editor } from './editor';
import { describeInEachHost } from './hosts';

const TABS = '.tab .label-name';
const MENU = '.monaco-menu .action-label';
const examples = exampleFiles();
const files = { ...examples, 'packed.mps.gz': gzipSync(examples['bakery.mps']) };
const modelOf = (rows: number) =>
  `Minimize\n x\nSubject To\n${Array.from({ length: rows }, (_, i) => ` c${i}: x >= ${i}\n`).join('')}End\n`;
/** It is beyond the reach of the workspace's watcher. */
const outside = join(mkdtempSync(join(tmpdir(), 'lp-lens-outside-')), 'written.lp');

const seeRows = (editor: Editor, rows: number) => editor.seeInInspector('.tile', new RegExp(`^Rows${rows}\\d famil`));

async function chooseInExplorer(editor: Editor, file: string, entry: string) {
  await editor.page.locator('.explorer-folders-view .monaco-list-row', { hasText: file }).click({ button: 'right' });
  await editor.page.locator(MENU, { hasText: entry }).hover();
  await editor.press('Enter');
}

before(() => writeFileSync(outside, modelOf(2)));
after(() => rmSync(join(outside, '..'), { recursive: true }));

describeInEachHost(
  'Inspectors',
  { files, first: 'furniture.lp', links: { 'written.lp': outside } },
  (current, host) => {
    it('opens one beside the text, however often it is asked to', async () => {
      const editor = current();
      await editor.page.click('.editor-actions [aria-label^="Inspect Model"]');
      await seeRows(editor, 4);
      await editor.seeInInspector('.problems', /None found/);
      await editor.click('.tab', /^furniture/);
      await editor.command('LP Lens: Inspect Model');
      await editor.see('.editor-group-container.active .tab.active', /Inspect/);
      assert.equal(await editor.textOf(TABS), 'furniture.lp\nInspect furniture.lp');
      await editor.seeText(/labour/);
    });

    it('runs a command on its file while it has the focus', async () => {
      await current().command('LP Lens: Solve');
      await current().seeMessage(/Optimal: the objective is 2205/);
      await current().command('Notifications: Clear All Notifications');
    });

    it('catches up with an unsaved edit, and with its problems', async () => {
      const editor = current();
      await editor.click('.tab', /^furniture/);
      await editor.goTo(12);
      await editor.type(' late: chairs + tabels <= 70\n');
      await seeRows(editor, 5);
      await editor.seeInInspector('.problems li code', 'tabels');
    });

    it('leads to a line, and keeps the focus', async () => {
      const editor = current();
      await editor.goTo(1);
      await editor.inspector().locator('.problems li').getByText('line 12').first().click();
      await editor.see('.editor-group-container.active .tab.active', /Inspect/);
      await editor.see('.active-line-number', /^12$/);
    });

    it('shows the name at the cursor', async () => {
      const editor = current();
      await editor.click('.tab', /^furniture/);
      await editor.command('File: Revert File');
      await editor.goTo(8, 4);
      await editor.command('LP Lens: Show in Inspector');
      await editor.seeInInspector('h1', 'labour');
    });

    it('keeps its place while it is hidden', async () => {
      const editor = current();
      await editor.show('mistakes.lp');
      await editor.click('.tab', 'Inspect furniture');
      await editor.seeInInspector('h1', 'labour');
    });

    it('is the editor of a gzipped file, and says what cannot be done with one', async () => {
      const editor = current();
      await editor.command('View: Close All Editors');
      await editor.click('.explorer-folders-view .monaco-list-row', 'packed.mps.gz');
      await editor.seeInInspector('.overview', /MPS, read as/);
      await editor.seeInInspector('.problems', /None found/);
      await editor.command('LP Lens: Solve');
      await editor.seeMessage(/packed\.mps\.gz is gzipped/);
      await editor.command('Notifications: Clear All Notifications');
    });

    it('opens a plain file without its text, and puts the text beside it when asked', async () => {
      const editor = current();
      await editor.command('View: Close All Editors');
      await chooseInExplorer(editor, 'mistakes.lp', 'Open With');
      await editor.pick('LP Lens Inspector');
      await editor
        .inspector()
        .locator('.problems li')
        .getByText(/^line /)
        .first()
        .click();
      await editor.seeText(/Subject To/);
      await editor.seeInInspector('h1', 'mistakes.lp');
    });

    if (host === 'desktop') {
      it('reads a file again when it is written, and says when it is gone', async () => {
        const editor = current();
        await editor.command('View: Close All Editors');
        await chooseInExplorer(editor, 'written.lp', 'Inspect Model');
        await seeRows(editor, 2);
        writeFileSync(outside, modelOf(3));
        await seeRows(editor, 3);
        rmSync(outside);
        await editor.seeInInspector('[role=alert]', /deleted or moved/);
        writeFileSync(outside, modelOf(6));
        await seeRows(editor, 6);
      });
    }

    it('asks for nothing beyond this machine', () => assert.deepEqual(current().outsideRequests, []));

    // The web's workspace does not outlast the page.
    if (host === 'desktop') {
      it('comes back after a reload of the window', async () => {
        const editor = current();
        await editor.reload();
        await seeRows(editor, 6);
      });
    }
  },
);
