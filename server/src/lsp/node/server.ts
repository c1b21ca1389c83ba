import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import type { DialectChoice } from '../../dialects/dialect';
import { startServer } from '../server';
import { nodeLauncher } from './launcher';

export function serveOverStdio(forced?: DialectChoice): void {
  startServer(
    (options) => createConnection(ProposedFeatures.all, process.stdin, process.stdout, options),
    () => nodeLauncher(__dirname),
    forced,
  );
}
