// A worker for a large file is a process. The allocator keeps hundreds of megabytes of what a thread has used, and a
// thread that runs out of memory can take its host with it. `folder` holds the built files.
import { fork } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { OUT_OF_MEMORY } from '../../jobs/failure';
import type { InspectorLauncher } from '../inspector/launcher';
import type { Launcher } from '../jobs/runner';

const STOPPED = 'The worker stopped before it had finished.';
/** The engine aborts when its heap is full, and Linux kills the largest process when the machine is. */
const ENDS_FOR_MEMORY = new Set<string | number | null>(['SIGABRT', 'SIGKILL', 134]);

interface Running {
  post: (message: object) => void;
  terminate: () => void;
  /** Of a process. */
  pid?: number;
}

type Start = (script: string, onMessage: (message: unknown) => void, onError: (reason: string) => void) => Running;

/** For a job on a text that an editor holds. A thread starts sooner. */
export function nodeLauncher(folder: string): Launcher {
  return launcherOf(startThread, join(folder, 'worker.js'));
}

/** For a job on a file of any size. It gives way to the editor, and to an Inspector that is being used meanwhile. */
export function nodeProcessLauncher(folder: string): Launcher {
  return launcherOf((...args) => lowered(startProcess(...args)), join(folder, 'worker.js'));
}

export function nodeInspectorLauncher(folder: string): InspectorLauncher {
  return launcherOf(startProcess, join(folder, 'inspector-worker.js'));
}

/** Nothing is heard of a worker once it has failed or been ended. */
function launcherOf<Message>(
  start: Start,
  script: string,
): (onMessage: (message: Message) => void, onError: (reason: string) => void) => Running {
  return (onMessage, onError) => {
    let isOver = false;
    const take = (message: unknown): void => {
      if (!isOver) onMessage(message as Message);
    };
    const fail = (reason: string): void => {
      if (isOver) return;
      isOver = true;
      onError(reason);
    };
    const running = start(script, take, fail);
    const terminate = (): void => {
      isOver = true;
      running.terminate();
    };
    return { post: running.post, terminate };
  };
}

function lowered(running: Running): Running {
  try {
    if (running.pid) setPriority(running.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The system may forbid it, and then the job only takes its full share.
  }
  return running;
}

const startThread: Start = (script, onMessage, onError) => {
  // Its output must not reach standard output, which may carry the protocol.
  const worker = new Worker(script, { stdout: true, execArgv: [] });
  worker.on('message', onMessage);
  worker.on('error', ({ code, message }: NodeJS.ErrnoException) =>
    onError(code === 'ERR_WORKER_OUT_OF_MEMORY' ? OUT_OF_MEMORY : message),
  );
  worker.on('exit', () => onError(STOPPED));
  return {
    post: (message) => worker.postMessage(message),
    terminate: () => {
      void worker.terminate();
    },
  };
};

const startProcess: Start = (script, onMessage, onError) => {
  const child = fork(script, {
    execArgv: [],
    // It connects to nothing, and loading certificates would take a tenth of a second.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_EXTRA_CA_CERTS: undefined },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  child.on('message', onMessage);
  child.on('error', ({ message }) => onError(message));
  child.on('exit', (status, signal) => onError(ENDS_FOR_MEMORY.has(signal ?? status) ? OUT_OF_MEMORY : STOPPED));
  return {
    pid: child.pid,
    post: (message) => {
      // If it has died, `exit` tells why.
      if (child.connected) child.send(message, () => undefined);
    },
    terminate: () => {
      child.kill('SIGKILL');
    },
  };
};
