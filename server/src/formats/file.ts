import type { Obstacle } from '../checks/unclear';
import type { Dialect } from '../dialects/dialect';
import type { LpDocument } from '../document/document';
import type { Model } from '../model/model';
import type { ParserState } from '../syntax/parser';
import type { ChunkedText } from '../text/chunked-text';

/** A place in LP text from which it can be parsed again. */
export interface Checkpoint {
  start: number;
  startState: ParserState;
}

/** A model, with what else there is to know of the file that it was read from. */
export interface ModelFile {
  format: 'lp' | 'mps';
  /** What the model's offsets are in. */
  text: ChunkedText;
  dialect: Dialect;
  model: Model;
  /** The first few mistakes that leave the model in doubt. Solving, converting and comparing must not guess. */
  mistakes: Obstacle[];
  /** It holds nothing but blanks and comments. */
  isEmpty: boolean;
  /** An MPS file stops before its `ENDATA`. That is then the first of the `mistakes`. */
  isCutOff?: boolean;
  /** Pairs, in order: the start and the end of each comment line of an MPS file, with its `*`. */
  comments?: Uint32Array;
  /** An LP file stops before its `End`, which some readers allow. */
  lacksEnd?: boolean;
  /** Of LP text, in order and a block apart. */
  checkpoints?: readonly Checkpoint[];
  /** Where LP text was read into a document, and not streamed. */
  document?: LpDocument;
}
