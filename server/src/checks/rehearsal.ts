// The engine compiles a function for the cases that it has seen. A large file shows them one section after another,
// and each new one throws compiled code away. Checking a small model first shows them all at once, which takes a
// hundredth of a second and saves ten times that.
import { LpDocument } from '../document/document';
import { ChunkedText } from '../text/chunked-text';
import { Checker } from './checker';

/** A shorter text is done before compiling matters. */
const SHORTEST_WORTH_IT = 2_000_000;
/** Enough that the engine starts to take note, and that the tables have to grow. */
const REPEATS = 24;
const BLOCK_SIZE = 256;

let isDone = false;

/** To be called before a text of this length is checked. It changes no result. */
export function rehearseFor(length: number): void {
  if (isDone || length < SHORTEST_WORTH_IT) return;
  isDone = true;
  const each = (line: (i: number) => string): string => Array.from({ length: REPEATS }, (_, i) => line(i)).join('');
  const text = [
    `Minimize\n obj: x0${each((i) => ` + ${i}.5 y${i} - z${i}\n + 0 n${i}`)}\nSubject To\n`,
    each((i) => ` a${i}: x${i} - 0.30000000000000004 y${i}\n + 2e-05 z${i}  <= ${i}.5\n`),
    each((i) => `b${i}:\n-1 x${i}\n+1 n${i}\n= 0\n c${i}: 3 z${i} - e_${i} + w(${i}) >= -1\n`),
    each(
      (i) => ` d${i}: x${i} + u${i} - 7 y${i} <= 0\n f${i}: y${i} - x${i} - u${i} >= 0\n g${i}: y${i} + v${i} <= 1.5\n`,
    ),
    `Bounds\n${each((i) => ` 0 <= y${i} <= 1\n z${i} Free\n n${i} >= 0.5\n -inf <= w(${i}) <= ${i}\n v${i} <= 1\n`)}`,
    `Binaries\n${each((i) => ` y${i} `)}\nGenerals\n${each((i) => `n${i}\n`)}End\n`,
  ].join('');
  Checker.check(new LpDocument(new ChunkedText(text), { blockSize: BLOCK_SIZE }));
}
