// The model of LP text: from a document, or streamed through the same parser with nothing kept but the model.
import { mayBeUnclear, unclearText } from '../../checks/unclear';
import type { Dialect } from '../../dialects/dialect';
import { Section } from '../../dialects/headings';
import { languageOf } from '../../dialects/languages';
import { LpDocument, type DocumentOptions } from '../../document/document';
import type { Model } from '../../model/model';
import { BlockParser } from '../../syntax/block-parser';
import { INITIAL_STATE, type ParserState } from '../../syntax/parser';
import type { ChunkedText } from '../../text/chunked-text';
import { finish, type Work } from '../../text/work';
import type { Checkpoint, ModelFile } from '../file';
import { LpModelBuilder } from './builder';

/** Large enough that starting a block costs nothing, and small enough that its items stay in the processor's cache. */
const STREAMED_BLOCK_SIZE = 16_384;

/** `document` is ready. */
export function buildModel(document: LpDocument): Model {
  return finish(buildModelInSteps(document));
}

/** `document` is ready, and does not change until the last step. */
export function* buildModelInSteps({ text, dialect, tree }: LpDocument): Work<Model> {
  const builder = new LpModelBuilder(text, dialect, tree);
  for (const { items, start } of tree.blocks) {
    builder.add(items, start);
    yield start / text.length;
  }
  return yield* builder.finishInSteps();
}

/** `document` is ready. */
export function fileOf(document: LpDocument): ModelFile {
  const { text, dialect, tree } = document;
  const mistakes = unclearText(document);
  const lacksEnd = lacksEndAt(tree.blocks[tree.blocks.length - 1].endState, dialect);
  const model = buildModel(document);
  return {
    format: 'lp',
    text,
    dialect,
    model,
    mistakes,
    isEmpty: tree.isEmpty,
    lacksEnd,
    checkpoints: tree.blocks,
    document,
  };
}

export function* streamLp(text: ChunkedText, options: DocumentOptions): Work<ModelFile> {
  const document = new LpDocument(text, options);
  if (document.detection.otherLanguage) return fileOf(document);
  const { dialect } = document;
  const listsLabels = !languageOf(dialect).labelAddsSide;
  const parser = new BlockParser(text, { ...document.tree.options, listsLabels, isStreamed: true }, options.parseAhead);
  const builder = new LpModelBuilder(text, dialect, parser);
  let isEmpty = true;
  let isInDoubt = false;
  let state = INITIAL_STATE;
  const checkpoints: Checkpoint[] = [];
  for (let start = 0; start < text.length;) {
    checkpoints.push({ start, startState: state });
    const block = parser.parse(start, options.blockSize ?? STREAMED_BLOCK_SIZE, state);
    builder.add(block.items, start);
    isEmpty &&= block.items.count === 0;
    isInDoubt ||= mayBeUnclear(block);
    state = block.endState;
    start += block.length;
    yield start / text.length;
  }
  const lacksEnd = lacksEndAt(state, dialect);
  const file: ModelFile = {
    format: 'lp',
    text,
    dialect,
    model: builder.finish(),
    mistakes: [],
    isEmpty,
    lacksEnd,
    checkpoints,
  };
  if (!isInDoubt && !isEmpty) return file;
  // What a mistake is, and how to say so, can depend on the whole text. That is worth a second reading.
  while (document.advance()) yield 1 - document.tree.staleLength / text.length;
  return { ...file, mistakes: unclearText(document) };
}

function lacksEndAt({ section }: ParserState, dialect: Dialect): boolean {
  return languageOf(dialect).hasHeadings && section !== Section.End;
}
