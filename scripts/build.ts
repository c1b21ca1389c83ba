// Bundles the command line, the extension and their worker, for Node and for browsers, into dist/.
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const IS_DEBUG = process.argv.includes('--debug');
const SHARED: BuildOptions = {
  bundle: true,
  metafile: true,
  minifySyntax: !IS_DEBUG,
  minifyWhitespace: !IS_DEBUG,
  sourcemap: IS_DEBUG,
  logLevel: 'warning',
};
/** Its CommonJS build needs no `import.meta`. */
const HIGHS = './node_modules/highs/build/highs.js';
/** The solver and the server stay files of their own, so that commands which need neither do not compile them. */
const LOADED_LATER: Plugin = {
  name: 'loaded-later',
  setup(builder) {
    builder.onResolve({ filter: /^highs$|^\.\.\/lsp\/node\/server$/ }, ({ path }) => ({
      path: `./${basename(path)}.js`,
      external: true,
    }));
  },
};
const NODE: BuildOptions = {
  ...SHARED,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  supported: { 'dynamic-import': false },
  plugins: [LOADED_LATER],
};
const WEB: BuildOptions = {
  ...SHARED,
  platform: 'browser',
  target: 'es2022',
  alias: { highs: HIGHS },
  external: ['vscode', 'node:*', 'fs', 'path', 'crypto'],
};

/** The server, the worker for jobs, and the Inspector's, which holds no solver and so starts sooner. */
function entriesIn(host: 'node' | 'browser'): string[] {
  return ['server', 'worker', 'inspector-worker'].map((name) => `server/src/lsp/${host}/${name}.ts`);
}

export async function buildAll(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  const results = await Promise.all([
    build({
      ...NODE,
      entryPoints: ['server/src/cli/main.ts'],
      outfile: 'dist/cli.js',
      banner: { js: '#!/usr/bin/env node' },
    }),
    build({ ...NODE, entryPoints: entriesIn('node'), outdir: 'dist' }),
    build({ ...NODE, entryPoints: ['server/src/jobs/node/parse-worker.ts'], outdir: 'dist' }),
    build({ ...NODE, entryPoints: ['client/src/node.ts'], outfile: 'dist/extension.js' }),
    build({ ...WEB, entryPoints: ['client/src/browser.ts'], outfile: 'dist/web/extension.js', format: 'cjs' }),
    build({
      ...WEB,
      entryPoints: entriesIn('browser'),
      outdir: 'dist/web',
    }),
    build({
      ...WEB,
      entryPoints: ['main.tsx', 'styles/index.css'].map((file) => ({
        in: `client/src/inspector/${file}`,
        out: 'page',
      })),
      outdir: 'dist/inspector',
      loader: { '.ttf': 'file' },
      assetNames: '[name]',
    }),
  ]);
  chmodSync('dist/cli.js', 0o755);
  copyFileSync(HIGHS, 'dist/highs.js');
  copyFileSync('node_modules/highs/build/highs.wasm', 'dist/highs.wasm');
  writeFileSync('dist/third-party-licences.txt', licencesOf(results.flatMap(({ metafile }) => metafile ?? [])));
}

/** The licence of every package of which any code was bundled. */
function licencesOf(metafiles: Metafile[]): string {
  const inputs = metafiles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const entries = [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
      name: string;
      version: string;
    };
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
    return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}`;
  });
  return `${entries.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

if (require.main === module) void buildAll();
