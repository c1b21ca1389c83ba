// MPS files in real VS Code.
import assert from 'node:assert/strict';
import { exampleFiles, type Editor } from './editor';
import { describeInEachHost } from './hosts';

const STATUS = '.statusbar-item';
const HOVER = '.monaco-hover';
const examples = exampleFiles();
const BAKERY = examples['bakery.mps'];
const files = {
  'bakery.mps': BAKERY,
  'older.mps': BAKERY.replace('600', '500'),
  'empty.mps': '',
  'conflict.ilp': examples['infeasible.lp'],
};
/** Each of these would change what is typed, if the language's own defaults did not beat it. */
const userSettings = { 'editor.autoIndent': 'full', 'editor.insertSpaces': true, 'editor.tabCompletion': 'on' };

/** The span of the text that holds `word` for the `nth` time. */
function wordIn(editor: Editor, word: string, nth = 0) {
  return editor.page.locator('.editor-instance .view-line > span > span', { hasText: word }).nth(nth);
}

describeInEachHost('MPS', { files, first: 'conflict.ilp', userSettings }, (editor) => {
  it('is coloured, and shows a column under the pointer', async () => {
    await editor().show('bakery.mps');
    await editor().see(STATUS, /MPS: generic \(default\)/);
    await editor().page.waitForFunction(
      "new Set([...document.querySelectorAll('.view-line > span > span')].map((each) => getComputedStyle(each).color)).size >= 6",
    );
    await wordIn(editor(), 'cakes', 1).hover();
    await editor().see(HOVER, /cakes: integer in \[0, 45\][^]*Upper bound 45 \(UP, line 27\)/);
    await editor().press('Escape');
    await editor().goTo(27, 16);
    await editor().command('Show or Focus Hover');
    await editor().see(HOVER, /between integer markers, line 14/);
    await editor().screenshot('mps-column');
  });

  it('shows a mistake as it is typed, and takes a comment with its own mark', async () => {
    await editor().goTo(12, 15);
    await editor().type('x');
    await editor().page.locator('.squiggly-error').waitFor({ state: 'attached' });
    await editor().command('Show or Focus Hover');
    await editor().see(HOVER, /xoven/);
    await editor().screenshot('mps-mistake');
    await editor().press('Escape', 'ControlOrMeta+/');
    await editor().seeText(/^\* +bread +xoven/m);
    await editor().page.locator('.squiggly-error').waitFor({ state: 'detached' });
    await editor().press('ControlOrMeta+/');
    await editor().seeText(/^ +bread +xoven/m);
    await editor().press('Backspace');
    assert.equal(await editor().wholeText(), BAKERY);
    await editor().press('ControlOrMeta+Home');
  });

  it('solves, and compares with another file', async () => {
    // The web has no search of files, and offers those that are open.
    await editor().show('older.mps');
    await editor().show('bakery.mps');
    await editor().page.click('.editor-actions [aria-label^="Solve"]');
    await editor().seeMessage(/-453\.8/);
    await editor().command('LP Lens: Compare Model with Another File');
    await editor().pick('older.mps');
    await editor().seeInReport(/oven upper side 500 600/);
    await editor().command('View: Close Editors in Other Groups');
  });

  it('opens as LP from the button above it, and shows a row as algebra', async () => {
    await editor().command('Notifications: Clear All Notifications');
    await editor().page.click('.editor-actions [aria-label^="Open as LP"]');
    await editor().seeText(/flour: 0\.5 bread \+ 0\.8 cakes <= 120/);
    await editor().see(STATUS, /LP: generic/);
    await editor().command('View: Close Primary Side Bar');
    await editor().command('View: Focus First Editor Group');
    await editor().goTo(24, 16);
    await editor().command('Show or Focus Hover');
    await editor().see(HOVER, /orders: 80 <= bread \+ cakes <= 220/);
    await editor().screenshot('mps');
  });

  it('names a dialect in a comment of its own kind', async () => {
    await editor().show('older.mps');
    await editor().click(STATUS, 'MPS: generic');
    await editor().pick('As GLPK reads it');
    await editor().pick('This file');
    await editor().see(STATUS, /MPS: glpk \(comment\)/);
    await editor().seeText(/^\* lp-dialect: glpk$/m);
  });

  it('keeps what is typed', async () => {
    const typed = `NAME (new\nROWS\n N  cost\n L  cos\nCOLUMNS\n    M\t'MARKER'\t'INTORG'\n    x[1\tco\t1\n \nENDATA\n`;
    await editor().show('empty.mps');
    await editor().page.click('.editor-instance .view-lines');
    for (const key of typed) await (key === '\t' ? editor().press('Tab') : editor().type(key));
    assert.equal(await editor().wholeText(), typed);
  });
});
