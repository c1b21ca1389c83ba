import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { errorsOf } from '../support/documents';
import type { Editor } from './editor';
import { describeInEachHost } from './hosts';

const SUGGESTIONS = '.suggest-widget.visible .monaco-list-row';
/** Before each key that ends a word: long enough for the list of completions to open. */
const PAUSE_MILLISECONDS = 350;

const MODELS = {
  'short keywords, and names that begin alike': `min
obj: x10 + set + x1
st
c1: x10 + set >= 1
c2: x1 - row
+ set <= 4
Bounds
x1 free
-inf <= row <= 3
gen
x10
set
end
`,
  'indents, tabs and brackets': `\\ Costs (per ton, see [1
Minimize
 cost: 2 total + x[1] + y(a,b) + z{1} + [ total ^ 2
   + 2 x[1] ^ 2
] / 2
Subject To
 c1:\ttotal\t+ x[1] >= 1
\tc2: y(a,b) + w( + z{1} <= 5
\t
 
Bounds
 total <= 9
Semi-Continuous
 total
End
`,
  "lp_solve's language": `/* A plan {
 * in two lines
 */
max: 3 x10 + 2 interest + x1
  + y[1];
// Limits (hours
 c1: x10 + x1 <= 4;
 c2: interest + y[1] <= 6;
int x1;
free interest;
sos2
 s: x10:1, x1:2, y[1]:3;
`,
};

async function typeKeys(editor: Editor, text: string, pauses: boolean) {
  for (const [i, key] of [...text].entries()) {
    if (pauses && /\w\W|[^]\n/.test(text.slice(Math.max(0, i - 1), i + 1))) await pause(PAUSE_MILLISECONDS);
    await (key === '\t' ? editor.press('Tab') : editor.type(key));
  }
}

/** Each of these would change what is typed, if the language's own defaults did not beat it. */
const userSettings = {
  'editor.acceptSuggestionOnEnter': 'on',
  'editor.autoClosingBrackets': 'always',
  'editor.autoIndent': 'full',
  'editor.insertSpaces': true,
  'editor.snippetSuggestions': 'top',
  'editor.tabCompletion': 'on',
};

describeInEachHost('Typing', { files: { 'first.lp': '', 'new.lp': '' }, first: 'first.lp', userSettings }, (editor) => {
  // A file that is open before VS Code has read the language's defaults sometimes keeps the general ones.
  before(() => editor().show('new.lp'));

  beforeEach(async () => {
    await editor().page.click('.editor-instance .view-lines');
    await editor().press('ControlOrMeta+a', 'Delete');
  });

  for (const [title, model] of Object.entries(MODELS)) {
    for (const pauses of [true, false]) {
      it(`keeps ${title}, ${pauses ? 'with' : 'without'} pauses`, async () => {
        assert.deepEqual(errorsOf(model), []);
        await typeKeys(editor(), model, pauses);
        assert.equal(await editor().wholeText(), model);
      });
    }
  }

  it('completes on Tab, and not on Enter', async () => {
    for (const [typed, offered, key] of [
      ['Max', /Maximize/, 'Tab'],
      ['\n chairs + x10 + x1', /x10/, 'Enter'],
      ['Subject T', /Subject To/, 'Tab'],
      ['\n c: cha', /chairs/, 'Tab'],
    ] as const) {
      await editor().type(typed);
      await editor().see(`${SUGGESTIONS}.focused`, offered);
      await editor().press(key);
    }
    assert.equal(await editor().wholeText(), 'Maximize\n chairs + x10 + x1\nSubject To\n c: chairs');
  });

  it('expands a snippet on Tab', async () => {
    await editor().type('Minimize\n x\nSubject To\n row');
    await editor().see(`${SUGGESTIONS}.focused`, /row/);
    await editor().press('Tab');
    assert.equal(await editor().wholeText(), 'Minimize\n x\nSubject To\n name: x + y <= 1');
  });

  it('still shows the partner of a bracket', async () => {
    await editor().type('Minimize\n [ x ^ 2 ]');
    await editor().page.locator('.bracket-match').nth(1).waitFor({ state: 'attached' });
  });
});
