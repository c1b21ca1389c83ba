// `npm run docs`: writes the files that are generated from the code. A test holds them to it.
import { writeFileSync } from 'node:fs';
import { main } from '../run';
import { allocationModel } from './allocation-example';
import { convertingPage } from './converting';
import { diagnosticsPage } from './diagnostics';
import { dialectsPage } from './dialects';
import { mpsPage } from './mps';

function page(paragraphs: string[]): string {
  const notice = '<!-- Written by `npm run docs`, from scripts/docs. -->';
  return `${[notice, ...paragraphs].filter(Boolean).join('\n\n')}\n`;
}

export async function generatedFiles(): Promise<[path: string, text: string][]> {
  return [
    ['docs/converting.md', page(convertingPage())],
    ['docs/diagnostics.md', page(await diagnosticsPage())],
    ['docs/dialects.md', page(dialectsPage())],
    ['docs/mps.md', page(mpsPage())],
    ['examples/allocation.lp', allocationModel()],
  ];
}

if (require.main === module)
  main(async () => {
    for (const [path, text] of await generatedFiles()) writeFileSync(path, text);
  });
