import { createVSIX } from '@vscode/vsce';
import { buildAll } from './build';
import { main } from './run';

const VSIX = 'lp-lens.vsix';

export async function packageExtension(): Promise<void> {
  await buildAll();
  // The Marketplace needs the README's links made absolute, which takes the address of the public repository.
  const repository = process.env.LP_LENS_REPOSITORY_URL;
  const links = repository
    ? { baseContentUrl: `${repository}/blob/main`, baseImagesUrl: `${repository}/raw/main` }
    : { rewriteRelativeLinks: false };
  await createVSIX({ packagePath: VSIX, dependencies: false, allowMissingRepository: true, ...links });
}

if (require.main === module) main(packageExtension);
