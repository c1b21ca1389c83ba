// Large files and faults, in the desktop's extension host.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { generateModel } from '../../bench/generate';
import { serveDesktopEditor } from '../../scripts/editors/desktop';
import { largeMps } from '../support/large-mps';
import { Editor, exampleFiles } from './editor';

const SIDE_BAR = '.sidebar .monaco-list-row';
const STATUS = '.statusbar-item';

/** The language servers among the descendants of one process. */
function serversUnder(root: number) {
  const table = execFileSync('ps', ['-eo', 'pid=,ppid=,args='], { encoding: 'utf8' }).trim().split('\n');
  const rows = table.map((line) => line.trim().split(/\s+/));
  const parents = new Map(rows.map(([pid, parent]) => [Number(pid), Number(parent)]));
  const descends = (pid = 0): boolean => pid === root || (pid > 1 && descends(parents.get(pid)));
  return rows.filter((row) => row.includes('lsp') && descends(Number(row[0]))).map(([pid]) => Number(pid));
}

describe('VS Code in Restricted Mode, with large files', function () {
  this.timeout(600_000);
  let editor: Editor;
  let pid: number;
  let folder: string;
  before(async () => {
    const files = {
      ...exampleFiles(),
      'large.lp': generateModel(200_000, 'rows'),
      'broken.lp': generateModel(40_000, 'rows').replace('cost:', 'cost: * *'),
      'vast.lp': generateModel(1_000_000, 'rows').replace('Bounds\n', 'Bounds\n debt <= -1\n'),
    };
    const server = await serveDesktopEditor(files, 'mistakes.lp', { isTrusted: false });
    ({ pid, folder } = server);
    editor = await Editor.open('limits', server);
  });
  after(() => editor.close());
  afterEach(async function () {
    if (this.currentTest?.isFailed()) await editor.screenshot(`failed-${this.currentTest.title.replace(/\W+/g, '-')}`);
    await editor.press('Escape');
  });
  const errors = (isWanted: boolean) =>
    editor.page
      .locator('.squiggly-error')
      .first()
      .waitFor({ state: isWanted ? 'attached' : 'detached' });

  it('checks a file without trust', async () => {
    await editor.see(STATUS, /Restricted Mode/);
    await errors(true);
  });

  it('brings a killed server back, with the right diagnostics', async () => {
    const servers = serversUnder(pid);
    assert.equal(servers.length, 1);
    process.kill(servers[0], 'SIGKILL');
    await editor.goTo(11, 2);
    await editor.type('-5 <= ');
    await errors(false);
    await editor.type('* ');
    await errors(true);
    assert.notDeepEqual(serversUnder(pid), servers);
  });

  it('does so too if it dies while a message is being written to it', async () => {
    // Stopped, it takes in no more of the file than its pipe holds.
    const [server] = serversUnder(pid);
    process.kill(server, 'SIGSTOP');
    try {
      await editor.show('broken.lp');
      await editor.seeText(/cost: \* \*/);
      await errors(false);
      await pause(3000);
    } finally {
      process.kill(server, 'SIGKILL');
    }
    await errors(true);
  });

  it('checks an untitled document', async () => {
    await editor.command('File: New Untitled Text File');
    await editor.see('.tab.active', /Untitled/);
    await editor.command('Change Language Mode');
    await editor.page.fill('.quick-input-box input', 'lp-model');
    await editor.pick('LP Model');
    await editor.see(STATUS, /LP: generic/);
    await editor.type('Minimize x + <= 2');
    await errors(true);
  });

  it('finds a constraint in 200,000 lines, and the bounds of its variable', async () => {
    await editor.show('large.lp');
    await editor.command('LP Lens: Go to Constraint or Variable');
    await editor.page.fill('.quick-input-box input', 'cap123456');
    await editor.pick('cap_123456');
    await editor.seeText(/cap_123456:/);
    await editor.command('LP Lens: Focus on Model View');
    await editor.see(SIDE_BAR, /cap_\*146,666 rows/);
    await editor.screenshot('large');
    await editor.click('.view-line span span', 'ship_7_18049');
    await editor.press('F12');
    await editor.seeText(/0 <= ship_7_18049 <= 59/);
  });

  it('renames the variable, and shows an error as it is typed', async () => {
    await editor.press('F2');
    await editor.page.fill('.rename-box input', 'shipped');
    await editor.press('Enter');
    await editor.seeText(/0 <= shipped <= 59/);
    await editor.press('End');
    await editor.type(' <= 3');
    await errors(true);
    await editor.screenshot('large-error');
  });

  it('offers to check a file above 50 MiB from disk', async () => {
    await editor.show('vast.lp');
    await editor.seeMessage(/vast\.lp is over 50 MiB/);
    await editor.click('.notification-list-item .monaco-button', 'Check from Disk');
    await editor.seeMessage(/vast\.lp, as saved, has 1 problem/);
    await editor.page.getByPlaceholder('Filter (e.g.').fill('vast');
    await editor.see('.markers-panel .monaco-list-row', /debt. can take no value/);
    await editor.screenshot('from-disk');
  });

  it('says why it cannot solve that file, and offers the Inspector', async () => {
    await editor.show('vast.lp');
    await editor.page.click('.editor-actions [aria-label^="Solve"]');
    await editor.seeMessage(/vast\.lp is over 50 MiB, so VS Code gives this command no text/);
    await editor.click('.notification-list-item .monaco-button', 'Inspect Model');
    await editor.seeInInspector('.problems li', /debt can take no value/);
  });

  it('leads from the Inspector to a line of that file', async () => {
    await editor
      .inspector()
      .locator('.problems li')
      .getByText(/^line /)
      .click();
    await editor.seeText(/debt <= -1/);
    await editor.seeInInspector('h1', 'vast.lp');
  });

  it('tells of a change to that file, and reads it again only when asked', async () => {
    writeFileSync(join(folder, 'vast.lp'), generateModel(1_000_000, 'rows'));
    await editor.seeInInspector('[role=alert]', 'has changed on disk');
    await editor.seeInInspector('.problems li', /debt/);
    await editor.inspector().getByRole('button', { name: 'Read Again' }).click();
    await editor.seeInInspector('.problems', /None found/);
  });
});

describe('VS Code, with nothing open but a file above 50 MiB', function () {
  this.timeout(600_000);
  let editor: Editor;
  after(() => editor.close());

  it('offers the Inspector, even while the editor asks whether to open the file', async () => {
    const userSettings = { 'workbench.editorLargeFileConfirmation': 10 };
    const server = await serveDesktopEditor({ 'vast.lp': generateModel(1_000_000, 'rows') }, 'vast.lp', {
      userSettings,
    });
    editor = await Editor.open('vast', server);
    await editor.see('.editor-instance', /Open Anyway/);
    await editor.seeMessage(/vast\.lp is over 50 MiB/);
    await editor.click('.notification-list-item .monaco-button', 'Inspect Model');
    await editor.seeInInspector('.overview h1', 'vast.lp');
    assert.deepEqual(serversUnder(server.pid), []);
  });
});

describe('VS Code, with an MPS file above 50 MiB', function () {
  this.timeout(600_000);
  let editor: Editor;
  after(() => editor.close());

  it('checks it from disk', async () => {
    const text = largeMps(3_000_000).replace(' R c 1', ' R missing 1');
    editor = await Editor.open('vast-mps', await serveDesktopEditor({ 'vast.mps': text }, 'vast.mps'));
    await editor.seeMessage(/vast\.mps is over 50 MiB/);
    await editor.click('.notification-list-item .monaco-button', 'Check from Disk');
    await editor.seeMessage(/vast\.mps, as saved, has 1 problem/);
    await editor.see('.markers-panel .monaco-list-row', /no row named .missing/);
  });
});
