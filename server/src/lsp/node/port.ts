// A worker's side of `launcher.ts`, whether it is a thread or a process.
import { parentPort } from 'node:worker_threads';

export function listen<Message>(onMessage: (message: Message) => void): void {
  if (parentPort) parentPort.on('message', onMessage);
  else process.on('message', (message) => onMessage(message as Message)).on('disconnect', () => process.exit());
}

export function post(message: object): void {
  if (parentPort) parentPort.postMessage(message);
  // If no one is left to hear it, `disconnect` follows.
  else process.send?.(message, () => undefined);
}
