import { formatSize } from '../text/limits';

const ALLOCATION_FAILURE = /allocation failed|Invalid (typed array|array buffer|string) length|maximum size exceeded/i;

/** For the editor. The command line says how much is in use, and how to get more. */
export const OUT_OF_MEMORY = 'There is not enough memory for this model.';

/** Bad usage or unreadable input. Its message is one line for the user. */
export class Failure extends Error {}

/** A failure whose usual remedy is open only to someone at a command line. */
export class ShellFailure extends Failure {
  constructor(
    message: string,
    readonly inEditor: string,
  ) {
    super(message);
  }
}

export function tooLarge(name: string, largest: number, isGzipped: boolean): Failure {
  const fact = `${name} is larger than ${formatSize(largest)}${isGzipped ? ' once it is unpacked' : ''}`;
  return new ShellFailure(`${fact}, the most that this command reads`, `${fact}, the most that can be read here`);
}

/** Whether the engine threw it for want of memory. */
export function isAllocationFailure(error: unknown): boolean {
  return error instanceof RangeError && ALLOCATION_FAILURE.test(error.message);
}
