// The same journeys in the desktop's extension host, with the .vsix installed, and in VS Code for the web.
import assert from 'node:assert/strict';
import { serveDesktopEditor } from '../../scripts/editors/desktop';
import { serveWebEditor } from '../../scripts/editors/web';
import { hardModel } from '../support/models';
import { Editor, exampleFiles, REPORT } from './editor';

const PROBLEMS = '.markers-panel .monaco-list-row';
const SIDE_BAR = '.sidebar .monaco-list-row';
const files = exampleFiles();
files['hard.lp'] = hardModel();
files['leak.lp'] = `Minimize
 cost: north + 2 south + 500 open_north + 100 open_south
Subject To
 demand: north + south >= 20
 link_north: north - 1e9 open_north <= 0
 link_south: south - 1e9 open_south <= 0
Binary
 open_north open_south
End
`;
files['older.lp'] = files['furniture.lp'].replace('<= 400', '<= 380').replace(/ matching.*\n/, '');

const HOSTS = {
  desktop: () => serveDesktopEditor(files, 'mistakes.lp'),
  web: () => serveWebEditor(files, 'mistakes.lp', 0),
};

for (const [host, serve] of Object.entries(HOSTS)) {
  describe(`VS Code, ${host}`, function () {
    this.timeout(600_000);
    let editor: Editor;
    before(async () => (editor = await Editor.open(host, await serve())));
    after(() => editor.close());
    afterEach(async function () {
      if (this.currentTest?.isFailed())
        await editor.screenshot(`failed-${this.currentTest.title.replace(/\W+/g, '-')}`);
      await editor.press('Escape');
    });

    it('shows the four diagnostics, and a hover', async () => {
      await editor.see('.statusbar-item', /LP: generic \(default\)/);
      await editor.command('Problems: Focus on Problems View');
      for (const code of ['bad-bound', 'undeclared-variable', 'conflicting-type', 'unsupported-sos-section'])
        await editor.see(PROBLEMS, new RegExp(code));
      await editor.page.locator('.squiggly-error').waitFor({ state: 'attached' });
      await editor.goTo(3, 15);
      await editor.command('Show or Focus Hover');
      await editor.see('.monaco-hover', /chairs: integer in \[10, 60\][^]*Lower bound 10 \(line 10\)/);
      await editor.screenshot('diagnostics');
    });

    it('drops a diagnostic when it is mended by hand, or by a quick fix', async () => {
      await editor.goTo(11, 2);
      await editor.type('-5 <= ');
      await editor.see(PROBLEMS, /bad-bound/, false);
      await editor.goTo(3, 53);
      await editor.command('Quick Fix');
      await editor.see('.action-widget .monaco-list-row', /Change to .?overtime/);
      await editor.screenshot('quick-fix');
      await editor.press('Enter');
      await editor.see(PROBLEMS, /undeclared-variable/, false);
      await editor.command('View: Toggle Panel Visibility');
    });

    if (host === 'desktop') {
      it('compares with the last commit', async () => {
        await editor.command('LP Lens: Compare Model with Last Commit');
        await editor.seeInReport(/balance type and bounds .*\[0, -2\] .*\[-5, -2\]/);
      });
    }

    it('changes the dialect from the status bar', async () => {
      await editor.click('.statusbar-item', 'LP: generic');
      await editor.pick('strict');
      await editor.pick('This file');
      await editor.see('.statusbar-item', /LP: strict \(comment\)/);
    });

    it('says which solvers read a file, and converts it', async () => {
      await editor.show('portability.lp');
      await editor.command('LP Lens: Which Solvers Can Read This?');
      await editor.seeInReport(/CPLEX refuses it 2/);
      await editor.screenshot('portability');
      await editor.command('LP Lens: Convert for Another Solver');
      await editor.pick('highs');
      await editor.seeText(/demand: a \+ b >= 7/);
      await editor.see('.statusbar-item', /LP: highs/);
    });

    it("toggles a comment in each language's own way", async () => {
      await editor.show('lp-solve.lp');
      await editor.see('.statusbar-item', /LP: lp_solve/);
      await editor.goTo(9);
      await editor.command('Toggle Line Comment');
      await editor.seeText(/\/\/ chairs <= 60;/);
      await editor.screenshot('lp-solve');
      await editor.show('portability.lp');
      await editor.goTo(8);
      await editor.command('Toggle Line Comment');
      await editor.seeText(/\\ +a <= 8/);
    });

    it('solves, and drops the values when the model changes', async () => {
      await editor.show('furniture.lp');
      await editor.page.click('.editor-actions .codicon-play');
      await editor.seeMessage(/Optimal: the objective is 2205/);
      await editor.seeText(/saw: shelves - 40 rent_saw <= 0 ?│ slack 1, dual 0/);
      await editor.screenshot('solved');
      await editor.goTo(3, 10);
      await editor.type('1');
      await editor.seeText(/slack/, false);
      await editor.press('Backspace');
    });

    it('lists the differences from another file, each leading to both lines', async () => {
      await editor.show('older.lp');
      await editor.show('furniture.lp');
      await editor.command('LP Lens: Compare Model with Another File');
      await editor.pick('older.lp');
      await editor.seeInReport(/added matching/);
      await editor.inspector().getByRole('row', { name: 'upper side 380 400' }).click();
      await editor.seeText(/<= 380/);
      await editor.seeText(/<= 400/);
      await editor.seeInReport(/upper side 380 400/);
      await editor.screenshot('diff');
    });

    it('cancels a long solve', async () => {
      await editor.show('hard.lp');
      await editor.command('LP Lens: Solve');
      await editor.seeMessage(/bound .*gap/);
      await editor.screenshot('solving');
      await editor.click('.notification-list-item .monaco-button', 'Cancel');
      await editor.see('.statusbar-item', /Solving was cancelled/);
    });

    it('gives the true optimum, and marks the big-M that leaks', async () => {
      await editor.show('leak.lp');
      await editor.command('LP Lens: Solve');
      await editor.seeMessage(/Optimal: the objective is 140\. The big-Ms in the row .link_north./);
      await editor.page.locator('.squiggly-warning').nth(1).waitFor({ state: 'attached' });
      await editor.goTo(4);
      await editor.press('Alt+F8');
      await editor.see('.marker-widget', /The big-M in the row .link_north. leaks.*leaking-big-m/s);
      await editor.screenshot('leak');
    });

    it('marks a conflict', async () => {
      await editor.show('infeasible.lp');
      await editor.command('LP Lens: Solve');
      await editor.see(SIDE_BAR, /protein[^]*fat[^]*oats <= 4/);
      await editor.page.locator('.squiggly-warning').first().waitFor({ state: 'attached' });
      await editor.screenshot('conflict');
    });

    it('previews a reformulation, applies it, and undoes it', async () => {
      await editor.show('allocation.lp');
      await editor.command('LP Lens: Reformulate the Whole File');
      await editor.pick('Split switched sums');
      await editor.seeMessage(/Split switched sums in 20 places/);
      await editor.screenshot('preview');
      await editor.click('.notification-list-item .monaco-button', 'Apply');
      await editor.see('.tab.active.dirty', /allocation\.lp/);
      await editor.goTo(files['allocation.lp'].split('link_1:')[0].split('\n').length);
      await editor.seeText(/link_1_1: serve_1_1 - open_1 <= 0/);
      await editor.press('ControlOrMeta+z');
      await editor.seeText(/link_1_1/, false);
      await editor.see('.tab.active.dirty', /allocation\.lp/, false);
    });

    it('compares formulations', async () => {
      await editor.command('LP Lens: Compare Formulations');
      await editor.click('.quick-input-action .monaco-button', 'OK');
      await editor.seeInReport(/Relaxation bound 1796\.\d+ 3978/);
      await editor.screenshot('compare');
      await editor.type(' ');
      await editor.seeInInspector(REPORT, 'The text has changed since');
    });

    it('asks for nothing beyond this machine', () => assert.deepEqual(editor.outsideRequests, []));
  });
}
