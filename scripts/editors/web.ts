// Serves VS Code for the web, with the extension and a workspace that lives in the browser's memory.
import { listFiles, PackageManager } from '@vscode/vsce';
import { createReadStream, statSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { installWebEditor } from './install';

/** By name. */
export type Files = Record<string, string | Uint8Array>;

export interface RunningEditor {
  url: string;
  stop: () => void;
}

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export const QUIET_SETTINGS = {
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.startupEditor': 'none',
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'workbench.editorLargeFileConfirmation': 1024,
};

const WEBVIEW_FOLDER = '/editor/out/vs/workbench/contrib/webview/browser/pre/';

const PAGE = `<!doctype html>
<meta charset="utf-8">
<link rel="stylesheet" href="/editor/out/vs/workbench/workbench.web.main.css">
<body></body>
<script src="/editor/out/vs/loader.js"></script>
<script src="/editor/out/vs/webPackagePaths.js"></script>
<script>
  const paths = Object.entries(self.webPackagePaths).map(([name, path]) => [name, origin + '/editor/node_modules/' + name + '/' + path]);
  require.config({ baseUrl: origin + '/editor/out', paths: Object.fromEntries(paths) });
</script>
<script src="/editor/out/vs/workbench/workbench.web.main.nls.js"></script>
<script src="/editor/out/vs/workbench/workbench.web.main.js"></script>
<script>
  require(['vs/workbench/workbench.web.main'], ({ create, URI }) => create(document.body, {
    additionalBuiltinExtensions: ['/extension', '/workspace'].map((path) => URI.parse(origin + path)),
    // A webview runs only on a host that is named after a hash. Browsers take any name under localhost for this machine.
    webviewEndpoint: 'http://{{uuid}}.localhost:' + location.port + '${WEBVIEW_FOLDER}',
    productConfiguration: { webEndpointUrlTemplate: '', extensionsGallery: null, enableTelemetry: false },
    configurationDefaults: ${JSON.stringify(QUIET_SETTINGS)},
    workspaceProvider: { workspace: { folderUri: URI.parse('tmp:/examples') }, trusted: true, open: async () => false },
  }));
</script>`;

/** A second extension, which puts the files in the workspace and opens the first. */
function workspaceExtension(files: Files, first: string): Files {
  const manifest = {
    name: 'workspace',
    publisher: 'lp-lens',
    version: '1.0.0',
    engines: { vscode: '^1.91.0' },
    browser: 'fill.js',
    activationEvents: ['*'],
  };
  const script = `const { commands, Uri, workspace } = require('vscode');
    exports.activate = async ({ extensionUri }) => {
      const uri = (name) => Uri.parse('tmp:/examples/' + name);
      const write = async (name, index) => {
        const response = await fetch(extensionUri.toString(true) + '/files/' + index);
        await workspace.fs.writeFile(uri(name), new Uint8Array(await response.arrayBuffer()));
      };
      await Promise.all(${JSON.stringify(Object.keys(files))}.map(write));
      await commands.executeCommand('vscode.open', uri(${JSON.stringify(first)}));
    };`;
  return {
    '/workspace/package.json': JSON.stringify(manifest),
    '/workspace/fill.js': script,
    ...Object.fromEntries(Object.values(files).map((content, index) => [`/workspace/files/${index}`, content])),
  };
}

export async function serveWebEditor(files: Files, first: string, port: number): Promise<RunningEditor> {
  const editor = installWebEditor();
  // Only what the .vsix would hold.
  const shipped = new Set(await listFiles({ packageManager: PackageManager.None }));
  const generated = new Map(Object.entries({ '/index.html': PAGE, ...workspaceExtension(files, first) }));
  const server = createServer((request, response) => {
    // Parsing the address resolves any `..` in it.
    const { pathname, search, searchParams } = new URL(request.url ?? '', 'http://127.0.0.1');
    const path = pathname.replace(/^\/$/, '/index.html');
    // A browser that refuses third-party cookies refuses a webview's service worker too. Here it has nothing to do,
    // since the extension's files have addresses of their own.
    if (path.startsWith(`${WEBVIEW_FOLDER}index`) && !searchParams.has('disableServiceWorker')) {
      response.writeHead(307, { Location: `${path}?${search.slice(1)}&disableServiceWorker=true` }).end();
      return;
    }
    const [, area, ...rest] = path.replaceAll('%40', '@').split('/');
    response.setHeader('Content-Type', TYPES[extname(path)] ?? 'application/octet-stream');
    // A webview is another origin, from which a font loads only with leave.
    if (area === 'extension') response.setHeader('Access-Control-Allow-Origin', '*');
    if (generated.has(path)) response.end(generated.get(path));
    else
      sendFile(
        response,
        area === 'editor'
          ? join(editor, ...rest)
          : area === 'extension' && shipped.has(rest.join('/'))
            ? join(...rest)
            : undefined,
      );
  });
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}

function sendFile(response: ServerResponse, path: string | undefined): void {
  if (path && statSync(path, { throwIfNoEntry: false })?.isFile()) createReadStream(path).pipe(response);
  else response.writeHead(404).end();
}
