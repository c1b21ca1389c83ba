import type { DocumentOptions } from '../document/document';
import type { ChunkedText } from '../text/chunked-text';
import type { OnProgress } from '../text/work';

/** A text for a job to work on, and how it is to be read. */
export interface Input {
  text: ChunkedText;
  options: DocumentOptions;
  /** The file's name or address, where it has one. It decides the format only where the content does not. */
  path?: string;
  /** Told often, while the text is read. */
  onProgress?: OnProgress;
}
