import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { contributes } from '../package.json';
import { generatedFiles } from '../scripts/docs';
import { readText } from './support/documents';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

describe('the docs', () => {
  it('are what `npm run docs` writes, with a working example of every code', async () => {
    for (const [path, text] of await generatedFiles()) assert.ok(readText(path) === text, `${path} is out of date`);
  });

  it('link only to files that exist', () => {
    const broken = PAGES.flatMap((page) =>
      [...readText(page).matchAll(/\]\((?!https?:)([^)#]+)/g)]
        .map(([, target]) => join(dirname(page), target))
        .filter((path) => !existsSync(path)),
    );
    assert.deepEqual(broken, []);
  });

  it('name every setting and command', () => {
    const page = readText('docs/editor.md');
    const names = [
      ...Object.keys(contributes.configuration.properties),
      ...contributes.commands.map(({ title }) => title),
    ];
    assert.deepEqual(
      names.filter((name) => !page.includes(name)),
      [],
    );
  });
});
