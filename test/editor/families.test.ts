// A hover's links, the outline and the Model view in real VS Code.
import { gridOfSixKinds } from '../support/grids';
import { exampleFiles, type Editor } from './editor';
import { describeInEachHost } from './hosts';

const HOVER = '.monaco-hover';
const STATUS = '.statusbar-item';
const SIDE_BAR = '.sidebar .monaco-list-row';
const files = {
  'grid.lp': gridOfSixKinds(3, 200),
  'bakery.mps': exampleFiles()['bakery.mps'],
};

async function followLink(editor: Editor, line: number, column: number, name: string, picture: string) {
  await editor.goTo(line, column);
  await editor.command('Show or Focus Hover');
  await editor.see(HOVER, new RegExp(name));
  await editor.screenshot(picture);
  await editor.click(`${HOVER} a`, name);
}

describeInEachHost('families and links', { files, first: 'grid.lp' }, (editor) => {
  it('has inferred families in the outline and the Model view, and a link in a hover', async () => {
    await editor().command('Explorer: Focus on Outline View');
    await editor().see('.outline-tree .monaco-list-row', /<= 0.*600 rows, inferred/);
    await followLink(editor(), 4, 6, 'c1', 'outline');
    await editor().see(STATUS, /Ln 2420, Col 1/);
    await editor().command('LP Lens: Focus on Model View');
    await editor().see(SIDE_BAR, /<= 0600 rows, inferred/);
    await editor().screenshot('inferred-families');
  });

  it('has the Model view and links for MPS', async () => {
    await editor().show('bakery.mps');
    await editor().command('LP Lens: Focus on Model View');
    await editor().see(SIDE_BAR, /orders80 <= bread \+ cakes <= 220/);
    await followLink(editor(), 27, 16, 'orders', 'mps-model');
    await editor().see(STATUS, /Ln 8, Col 5/);
  });

  it('has links in an untitled document, whatever the names', async () => {
    await editor().command('File: New Untitled Text File');
    await editor().command('Change Language Mode');
    await editor().page.fill('.quick-input-box input', 'LP Model');
    await editor().pick('LP Model');
    await editor().type('Min\nx\nst\nx + y >= 1\nodd`[b](c)_: y\n+ 2 x <= 4\nEnd');
    await followLink(editor(), 2, 1, 'odd', 'untitled-links');
    await editor().see(STATUS, /Ln 5, Col 1/);
  });
});
