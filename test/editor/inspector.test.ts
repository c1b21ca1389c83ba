// The Inspector's page, with clicks and keys. What it shows is held against the text of the files.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { generateGrid } from '../../bench/grid';
import { groupDigits } from '../../server/src/text/wording';
import type { Editor } from './editor';
import { describeInEachHost } from './hosts';

const SHOWN = '[role=tabpanel]:not([inert])';
const LINES = `${SHOWN} .grid:not([aria-busy=true]) [role=rowgroup] [role=row]`;
const MARKUP = '<img/src=x/onerror=alert(1)>';

const grid = [...generateGrid(3, 'named', 300)].join('');
const planted = grid.replace('-0.87 pumped(region_1,123)', '-3e-11 pumped(region_1,123)');
const mps = execFileSync(process.execPath, ['dist/cli.js', 'convert', '-', '--to', 'mps'], {
  input: planted,
  encoding: 'utf8',
  maxBuffer: 1e8,
  stdio: 'pipe',
});
const files = {
  'grid.lp': grid,
  'grid.mps.gz': gzipSync(mps),
  'markup.mps.gz': gzipSync(`NAME\nROWS\n N cost\n L ${MARKUP}\nCOLUMNS\n <b>x</b> ${MARKUP} 1e-9\nRHS\nENDATA\n`),
};
const lineWith = (text, part) => text.split('\n').findIndex((line) => line.includes(part)) + 1;

const tab = (editor: Editor, name: string) => editor.inspector().getByRole('tab', { name }).click();
const find = (editor: Editor, selector: string, hasText?: string | RegExp) =>
  editor.inspector().locator(`${SHOWN} ${selector}`, { hasText }).first();
const seeDetails = (editor: Editor, name: string) => find(editor, '.details:not([aria-busy=true]) h1', name).waitFor();

async function openGzip(editor: Editor, file: string) {
  await editor.command('View: Close All Editors');
  await editor.command('File: Focus on Files Explorer');
  await editor.page.locator('.explorer-folders-view .monaco-list-row', { hasText: file }).dblclick();
  await editor.seeInInspector('.overview h1', file);
}

describeInEachHost("The Inspector's page", { files, first: 'grid.lp' }, (current) => {
  it('gives the size and the families', async () => {
    const editor = current();
    await editor.page.click('.editor-actions [aria-label^="Inspect Model"]');
    await editor.seeInInspector('.tile', /^Rows6,3018 families/);
    await editor.seeInInspector('.families tr', /^reservoir\(\*\).*900.*0\.87 – 1/);
    await editor.screenshot('inspector-overview');
  });

  it('goes from the matrix to a line of text', async () => {
    const editor = current();
    await tab(editor, 'Matrix');
    await find(editor, '[role=option][aria-label$="switch(*) × online(*)"]').click();
    for (let clicks = 0; clicks < 2; clicks++) {
      await find(editor, '.board.far[aria-busy=false] canvas').waitFor();
      await find(editor, '.board').click();
      await find(editor, '.crumb').hover();
      await find(editor, '.caption', clicks ? 'Double-click' : /^11\d rows by/).waitFor();
    }
    const cell = editor.inspector().locator('.board.near[aria-busy=false] .cell').nth(2);
    const [, variable, row] = /^-1500 (\S+) in (\S+)$/.exec(await cell.getAttribute('aria-label'));
    await editor.screenshot('inspector-matrix');
    await cell.dblclick({ delay: 50 });
    const line = lineWith(grid, `${row}:`);
    assert.ok(grid.split('\n')[line - 1].includes(`-1500 ${variable}`));
    await editor.see('.active-line-number', new RegExp(`^${line}$`));
    await editor.seeInInspector('footer', `line ${groupDigits(line)}`);
  });

  it('searches, sorts and opens rows as a model, by keys alone', async () => {
    const editor = current();
    await editor.press('/');
    await find(editor, 'input:focus').waitFor();
    await editor.type('dem*(*_2,29?)');
    await find(editor, '.total', '10 of 6,301').waitFor();
    await editor.press('Tab', 'Tab', 'Tab', 'Tab', 'Enter', 'Enter');
    await editor.inspector().locator(`${LINES}:first-child`, { hasText: 'demand(region_2,299)' }).waitFor();
    await editor.press('Shift+Tab', 'ArrowDown', 'Space', 'ArrowDown', 'ArrowDown', 'Space');
    await find(editor, 'button', 'Open 2 as LP').waitFor();
    await editor.screenshot('inspector-rows');
    await editor.press('Shift+Tab', 'Enter');
    await editor.see('.tab.active', /Untitled/);
    await editor.seeText(/demand\(region_2,297\)/);
    const text = await editor.wholeText();
    assert.deepEqual(text.match(/demand\S+/g), ['demand(region_2,297):', 'demand(region_2,299):']);
    assert.match(text, /-650 <= pumped\(region_2,299\) <= 650/);
    await editor.command('View: Revert and Close Editor');
  });

  it('follows the cursor, and keeps to its row through an edit', async () => {
    const editor = current();
    await tab(editor, 'Details');
    await editor.command('View: Focus First Editor Group');
    const line = lineWith(grid, 'reservoir(region_0,7):');
    await editor.goTo(line, 3);
    await seeDetails(editor, 'reservoir(region_0,7)');
    await editor.press('End');
    await editor.type('.25');
    await find(editor, '.algebra', /pumped\(region_0,7\) = 0\.25$/).waitFor();
    await editor.press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    await editor.type('+ 4 spill ');
    await editor.goTo(line, 3);
    await seeDetails(editor, 'reservoir(region_0,7)');
    await find(editor, '.terms [role=rowgroup] [role=row]:nth-child(4)', 'spill').waitFor();
    await editor.screenshot('inspector-details');
    await editor.command('File: Revert File');
  });

  it('keeps its ticks through an edit above them, and takes a double click on a name for one', async () => {
    const editor = current();
    await tab(editor, 'Rows');
    await find(editor, 'button', 'Open 2 as LP').waitFor();
    await editor.command('View: Focus First Editor Group');
    await editor.goTo(lineWith(grid, 'limit_hydro'));
    await editor.type('first: size(region_0,0) >= 1\n');
    await find(editor, '.total', '10 of 6,302').waitFor();
    for (const hour of [297, 299]) await find(editor, `[aria-checked=true][aria-label$="2,${hour})"]`).waitFor();
    await editor.command('File: Revert File');
    await find(editor, '.total', '10 of 6,301').waitFor();
    for (const hour of [293, 292, 291, 290]) {
      await tab(editor, 'Rows');
      await find(editor, '.link', `,${hour})`).dblclick({ delay: 80 });
      await seeDetails(editor, `demand(region_2,${hour})`);
    }
  });

  it('opens a gzipped MPS file, and reaches its worst coefficient', async () => {
    const editor = current();
    await openGzip(editor, 'grid.mps.gz');
    await find(editor, '.findings tbody tr', '-3e-11').waitFor();
    await find(editor, '.findings .worst .link').click();
    await seeDetails(editor, 'reservoir(region_1,123)');
    await find(editor, '[role=row][aria-selected=true]', /-3e-11pumped\(region_1,123\)/).waitFor();
    await editor.press('ControlOrMeta+Enter');
    const line = lineWith(mps, '-3e-11');
    await find(editor, '.text [aria-selected=true]', new RegExp(`^${line} +pumped\\(region_1,123\\)`)).waitFor();
    assert.match(await find(editor, '.text mark').textContent(), /^reservoir\(region_1,123\) +-3e-11$/);
    await editor.screenshot('inspector-text');
  });

  it('keeps names as text, and runs no script that its policy does not name', async () => {
    const editor = current();
    await openGzip(editor, 'markup.mps.gz');
    await find(editor, '.findings', MARKUP).waitFor();
    await find(editor, '.findings .worst .link').click();
    await seeDetails(editor, MARKUP);
    for (const name of ['Matrix', 'Rows', 'Variables', 'Text']) {
      await tab(editor, name);
      await find(editor, ':is(.labels, .grid)', name === 'Variables' ? '<b>x</b>' : MARKUP).waitFor();
    }
    assert.equal(await editor.inspector().locator('img, b').count(), 0);
    const ran = await editor
      .inspector()
      .locator('body')
      .evaluate((body) => {
        body.append(Object.assign(body.ownerDocument.createElement('script'), { text: 'document.body.id = "ran"' }));
        return body.id;
      });
    assert.equal(ran, '');
  });

  it('asks for nothing beyond this machine', () => assert.deepEqual(current().outsideRequests, []));
});
