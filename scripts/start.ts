// Opens examples/ with the extension loaded: in the desktop VS Code if there is one, else in VS Code for the web.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildAll } from './build';
import { serveWebEditor } from './editors/web';
import { isInstalled, main, run } from './run';

const FIRST_FILE = 'mistakes.lp';

main(async () => {
  console.log('Building the extension…');
  await buildAll();
  if (isInstalled('code')) {
    console.log('Opening examples/ in VS Code…');
    return run('code', [
      '--new-window',
      `--extensionDevelopmentPath=${resolve()}`,
      resolve('examples'),
      resolve('examples', FIRST_FILE),
    ]);
  }
  console.log('There is no `code` on PATH, so starting VS Code for the web…');
  const files = Object.fromEntries(readdirSync('examples').map((name) => [name, readFileSync(join('examples', name))]));
  const port = Number(process.env.PORT ?? 3000);
  const editor = await serveWebEditor(files, FIRST_FILE, port).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') throw error;
    return serveWebEditor(files, FIRST_FILE, 0);
  });
  console.log(`LP Lens is running at ${editor.url}\nEdits there stay in the browser tab. Press Ctrl+C to stop.`);
});
