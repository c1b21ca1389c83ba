// Reports, previews, menus and sticky scroll.
import assert from 'node:assert/strict';
import { generateModel } from '../../bench/generate';
import { exampleFiles, REPORT } from './editor';
import { describeInEachHost } from './hosts';

const SIDE_BAR = '.sidebar .monaco-list-row';
const PANES = '.sidebar .pane-header';
const PROBLEMS = '.markers-panel .monaco-list-row';
const MENU = '.monaco-menu .action-label';
const STICKY = '.sticky-widget .sticky-line-content';
const rows = (row: (i: number) => string) => Array.from({ length: 300 }, (_, i) => row(i)).join('\n');
const files = {
  ...exampleFiles(),
  'negative.lp': 'Minimize\n cost: x + y\nSubject To\n c: -x - y <= -1\nBounds\n x <= 4\n y <= -2\nEnd\n',
  'large.lp': generateModel(120_000, 'rows'),
  'flush.lp': `Minimize\nx\nSubject To\n${rows((i) => `cap_${i}: x + y >= ${i}`)}\nEnd\n`,
};

describeInEachHost('Views', { files, first: 'infeasible.lp' }, (current, host) => {
  it('types a tab for Tab in the file that was open at the start', () => current().see('.statusbar-item', /Tab Size/));

  it('keeps a conflict on its lines, and drops it with the model', async () => {
    const editor = current();
    await editor.command('LP Lens: Solve');
    await editor.see(SIDE_BAR, /Line 5The row “protein”/);
    await editor.goTo(1);
    await editor.type('\\ A note.\n');
    await editor.see(SIDE_BAR, /Line 6The row “protein”/);
    await editor.goTo(8, 36);
    await editor.type('1');
    await editor.see(PANES, /Conflict/, false);
    await editor.see(SIDE_BAR, /Line \d/, false);
  });

  it("drops another file's conflict after a good solve", async () => {
    const editor = current();
    await editor.command('File: Revert File');
    await editor.see('.tab.active.dirty', /infeasible/, false);
    await editor.command('LP Lens: Solve');
    await editor.see(PANES, /Conflict/);
    await editor.show('furniture.lp');
    await editor.command('LP Lens: Solve');
    await editor.seeMessage(/Optimal/);
    await editor.command('LP Lens: Focus on Model View');
    await editor.see(SIDE_BAR, /Constraints4/);
    await editor.see(PANES, /Conflict/, false);
  });

  it('brings the verdicts of solvers up to date, and closes them', async () => {
    const editor = current();
    await editor.command('LP Lens: Which Solvers Can Read This?');
    await editor.seeInReport(/CPLEX reads it/);
    await editor.goTo(6, 8);
    await editor.type('3 + ');
    await editor.seeInReport(/CPLEX refuses it 1/);
    await editor.seeInReport(/6 The constant .* CPLEX refuses/);
    const report = editor.inspector().locator(REPORT);
    assert.doesNotMatch(await report.innerText(), /`/);
    await editor.command('LP Lens: Close Report');
    await report.waitFor({ state: 'detached' });
    await editor.command('View: Close Editors in Other Groups');
    await editor.command('File: Revert File');
  });

  it('has its commands in the context menu, and names solvers as they name themselves', async () => {
    const editor = current();
    await editor.page.click('.editor-instance .view-lines', { button: 'right', position: { x: 20, y: 30 } });
    await editor.page.locator(MENU, { hasText: /^Solve$/ }).waitFor();
    await editor.page.locator(MENU, { hasText: 'LP Lens' }).hover();
    const convert = editor.page.locator(MENU, { hasText: 'Convert for Another Solver' });
    await convert.hover();
    await editor.page.screenshot({ path: `.cache/screenshots/${host}-context-menu.png` });
    await editor.press('Enter');
    await editor.see(
      '.quick-input-list .label-name',
      /^Strict\nGeneric\nCPLEX\nGurobi\nXpress\nMOSEK\nSCIP\nHiGHS\nGLPK\nCBC\nlp_solve\nMPS$/,
    );
  });

  it('asks whom an MPS file is for, says who will misread it, and writes one for that solver', async () => {
    const editor = current();
    await editor.show('furniture.lp');
    await editor.command('LP Lens: Convert for Another Solver');
    await editor.pick(/^MPS/);
    await editor.see(
      '.quick-input-list .label-name',
      /^Most solvers\nCPLEX\nGurobi\nXpress\nMOSEK\nSCIP\nHiGHS\nGLPK\nCBC\nlp_solve$/,
    );
    await editor.screenshot('mps-picker');
    await editor.pick('Most solvers');
    await editor.seeText(/OBJSENSE/);
    await editor.seeMessage(/GLPK will refuse the file/);
    await editor.seeMessage(/CBC will misread “OBJSENSE”: it ignores it, and minimises/);
    await editor.screenshot('mps-warnings');
    await editor.click('.notification-list-item .monaco-button', 'Write for CBC');
    await editor.seeMessage(/objective is negated, since CBC/);
    await editor.seeText(/\* The objective is negated/);
    await editor.screenshot('mps-negated');
    await editor.command('View: Revert and Close Editor');
    await editor.command('View: Revert and Close Editor');
  });

  it('shows no backticks in Problems or among the fixes', async () => {
    const editor = current();
    await editor.show('mistakes.lp');
    await editor.command('Problems: Focus on Problems View');
    await editor.see(PROBLEMS, /“balance” can take no value/);
    await editor.goTo(3, 53);
    await editor.command('Quick Fix');
    await editor.see('.action-widget .monaco-list-row', /“overtime”/);
    assert.doesNotMatch(await editor.textOf(`${PROBLEMS}, .action-widget`), /`/);
  });

  it('applies a reformulation after its notification has gone, and lists no problem of the preview', async () => {
    const editor = current();
    await editor.show('negative.lp');
    await editor.command('LP Lens: Reformulate the Whole File');
    await editor.pick('Negate mostly negative rows');
    await editor.seeMessage(/Negate mostly negative rows in 1 place\?/);
    await editor.seeText(/c: x \+ y >= 1/);
    await editor.command('Notifications: Clear All Notifications');
    await editor.see('.statusbar-item', /LP: generic/);
    await editor.screenshot('apply');
    assert.doesNotMatch(await editor.textOf(PROBLEMS), /Negate/);
    await editor.click('.editor-actions .action-label', 'Apply');
    await editor.see('.tab', /↔/, false);
    await editor.see('.tab.active.dirty', /negative\.lp/);
    assert.equal(await editor.wholeText(), files['negative.lp'].replace('-x - y <= -1', 'x + y >= 1'));
    await editor.command('File: Revert File');
    await editor.command('View: Toggle Panel Visibility');
  });

  it('previews afresh if the file has changed, and discards', async () => {
    const editor = current();
    await editor.command('LP Lens: Reformulate the Whole File');
    await editor.pick('Negate mostly negative rows');
    await editor.see('.tab.active', /↔/);
    await editor.click('.tab', /^negative\.lp$/);
    await editor.goTo(4, 5);
    await editor.type('-z ');
    await editor.click('.tab', '↔');
    await editor.see('.tab.active', /↔/);
    await editor.command('LP Lens: Apply Reformulation');
    await editor.seeMessage(/has changed since that preview/);
    await editor.seeText(/c: z \+ ?x \+ y >= 1/);
    await editor.click('.editor-actions .action-label', 'Discard');
    await editor.see('.tab', /↔/, false);
    assert.equal(await editor.wholeText(), files['negative.lp'].replace('-x', '-z -x'));
  });

  for (const [file, line] of [
    ['flush.lp', 200],
    ['large.lp', 80_000],
  ] as const) {
    it(`pins the heading of ${file}, and no other row`, async () => {
      const editor = current();
      await editor.show(file);
      await editor.goTo(line);
      await editor.see(STICKY, /Subject To/);
      await editor.screenshot(`sticky-${line}`);
      assert.equal(await editor.textOf(STICKY), 'Subject To');
    });
  }

  it('colours the types apart far down a large file', async () => {
    await current().page.waitForFunction(`(() => {
      const spans = [...document.querySelectorAll('.editor-instance .view-lines .view-line span span')];
      const colourOf = (stem) => spans.find((span) => span.textContent.trim().startsWith(stem))?.className;
      return colourOf('open_') && colourOf('ship_') && colourOf('open_') !== colourOf('ship_');
    })()`);
  });
});
