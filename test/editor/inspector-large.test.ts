// The Inspector on a model of 1.8 million rows, in a file of 163 MB.
import assert from 'node:assert/strict';
import { gridFile } from '../../bench/files';
import { serveDesktopEditor } from '../../scripts/editors/desktop';
import { Editor, exampleFiles } from './editor';

const SHOWN = '[role=tabpanel]:not([inert])';
const NODES = 30;
/** How many members most of its families have. Rows and variables are numbered family by family. */
const EACH = NODES * 8760;

describe('The Inspector, on a file of 163 MB', function () {
  this.timeout(600_000);
  let editor: Editor;
  const find = (selector: string, hasText?: string | RegExp) =>
    editor.inspector().locator(`${SHOWN} ${selector}`, { hasText }).first();
  const seeDetails = (name: string) => find('.details:not([aria-busy=true]) h1', new RegExp(`${name}$`)).waitFor();
  const term = (name: string) => find('.grid[aria-busy=false] .link', new RegExp(`^${name}$`));
  before(async () => {
    const links = { 'year.lp': await gridFile(NODES, 'anonymous') };
    editor = await Editor.open('large', await serveDesktopEditor(exampleFiles(), 'furniture.lp', { links }));
    await editor.see('.statusbar-item', /LP: /);
  });
  after(() => editor.close());

  it('shows its progress, and can be cancelled and begun again', async () => {
    await editor.page
      .locator('.explorer-folders-view .monaco-list-row', { hasText: 'year.lp' })
      .click({ button: 'right' });
    await editor.page.locator('.monaco-menu .action-label', { hasText: 'Inspect Model' }).hover();
    await editor.press('Enter');
    await find('.loading button', 'Cancel').click();
    await find('.loading button', 'Read Again').click();
    await find('[role=progressbar][aria-valuenow]').waitFor();
    await find('.tile', /^Rows1,839,601/).waitFor();
    await editor.screenshot('inspector-overview');
  });

  it('goes from a variable to a row to another variable, and back', async () => {
    const at = 17 * 8760 + 4000;
    const [gas, online, row] = [`x${3 * EACH + at}`, `x${7 * EACH + at}`, `c${5 * EACH + at}`];
    await editor.inspector().getByRole('tab', { name: 'Variables' }).click();
    await editor.type(gas);
    await editor.press('Enter');
    await seeDetails(gas);
    await term(row).click();
    await seeDetails(row);
    await find('.algebra', `${gas} - 1500 ${online} <= 0`).waitFor();
    await find('.excerpt', `-1500 ${online}`).waitFor();
    await find('[role=row][aria-selected=true]', gas).waitFor();
    await editor.press('ArrowDown', 'Enter');
    await seeDetails(online);
    await find('.facts', /Typebinary/).waitFor();
    await editor.screenshot('inspector-variable');
    await editor.press('Alt+ArrowLeft');
    await seeDetails(row);
    await editor.press('Alt+ArrowLeft');
    await seeDetails(gas);
    await editor
      .inspector()
      .getByRole('button', { name: /^Forward/ })
      .click();
    await seeDetails(row);
  });

  it('scrolls to the last row, and a line at a time from there, with only a screenful in the page', async () => {
    await editor.inspector().getByRole('tab', { name: 'Rows' }).click();
    await find('[role=row][aria-selected=true]').click();
    await editor.press('End');
    await find('[role=row][aria-selected=true]', `c${7 * EACH}`).waitFor();
    const top = () => find('[role=rowgroup] [role=row]').getAttribute('aria-rowindex');
    const before = Number(await top());
    await editor.page.mouse.wheel(0, -3 * 22);
    await find(`[role=rowgroup] [role=row]:first-child[aria-rowindex="${before - 3}"]`).waitFor();
    assert.ok((await editor.inspector().locator(`${SHOWN} [role=row]`).count()) < 40);
  });
});
