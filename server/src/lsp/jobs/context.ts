import type { DialectRequest } from '../../dialects/detect';
import type { Input } from '../../jobs';
import type { Solver } from '../../solve/highs';
import { ChunkedText } from '../../text/chunked-text';
import { decode } from '../../text/decode';

export type JobSource = DialectRequest & { uri: string; content: string[] | Uint8Array };

export interface Context {
  input: Input;
  loadSolver: () => Promise<Solver>;
  report: (progress: string) => void;
}

export function inputOf({ content, uri, forced, setting }: JobSource, report: Context['report']): Input {
  const { pieces, form } = Array.isArray(content) ? { pieces: content, form: undefined } : decode(content);
  let shown = 0;
  const onProgress = (share: number): void => {
    const percent = Math.floor(100 * share);
    if (percent !== shown) report(`${percent}%`);
    shown = percent;
  };
  return { text: new ChunkedText(pieces, uri), options: { forced, setting, form }, path: uri, onProgress };
}
