import type { Code } from '../codes';

export interface Definition {
  /**
   * What a reader does with it unless its table says otherwise. A mistake is refused. An extension is refused too,
   * but `generic` takes it. A liberty is read.
   */
  kind: 'mistake' | 'extension' | 'liberty';
  code: Code;
  /** A sentence, without its full stop, on what is written. `{}` is the text; `checks/messages.ts` has the rest. */
  problem: string;
  advice: string;
}

function definitionOf(kind: Definition['kind']): (code: Code, problem: string, advice?: string) => Definition {
  return (code, problem, advice = '') => ({ kind, code, problem, advice });
}

export const mistake = definitionOf('mistake');
export const extension = definitionOf('extension');
export const liberty = definitionOf('liberty');
