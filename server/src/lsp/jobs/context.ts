import type { DialectRequest } from '../../dialects/detect';
import type { Input } from '../../jobs';
import type { Solver } from '../../solve/highs';

/** Text in pieces, a file's bytes or, under Node, its path. Bytes and files may be gzipped. */
export type JobSource = DialectRequest & { uri: string; content: string[] | Uint8Array | { path: string } };

export interface Context {
  input: Input;
  loadSolver: () => Promise<Solver>;
  report: (progress: string) => void;
}
