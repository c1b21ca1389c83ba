import { isAbsolute, sep } from 'node:path';
// Its ES module needs `import.meta.url` as it loads, which the CommonJS bundle does not have.
// eslint-disable-next-line @typescript-eslint/no-require-imports
import tinyglobby = require('tinyglobby');

/** The files and folders that match, in order. Dot folders and `node_modules` match only where they are named. */
export async function pathsMatching(pattern: string): Promise<string[]> {
  const paths = await tinyglobby.glob(pattern.replaceAll(sep, '/'), {
    absolute: isAbsolute(pattern),
    onlyFiles: false,
    expandDirectories: false,
    ignore: pattern.includes('node_modules') ? [] : ['**/node_modules/**'],
  });
  return paths.sort();
}
