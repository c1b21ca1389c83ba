import type { Block } from '../syntax/tree';
import type { Reporter } from './reporter';

/** Asks for a block to be checked again, because something that its findings rest on has changed. */
export type Recheck = (block: Block) => void;

/**
 * A family of checks. After an edit the checker calls these in the order in which they stand here. It ends each stage
 * for every family before it begins the next, and starts from the top if another edit comes.
 */
export interface Check {
  /** The document is changing, so whatever was worked out from its blocks is void. */
  invalidate?(): void;
  /** Does a small step on what it knows of the names, which are now resolved. Returns false when there is none. */
  settleNames?(): boolean;
  /** For each block that has left the tree. */
  forget?(block: Block): void;
  /** For each block that may have changed. `head` is the block where a statement that runs into it starts. */
  prepare?(block: Block, head: Block | undefined): void;
  /** Does a small step on the statements that run over several blocks. Returns false when there is none. */
  settleStatements?(): boolean;
  /** Reports a block's findings. It may be called for a block that has not changed. */
  check?(block: Block, reporter: Reporter): void;
}
