// The properties that hold a stream, a text on disk and the parser's quick way to what a plain document gives.
import assert from 'node:assert/strict';
import { isAscii } from 'node:buffer';
import fc from 'fast-check';
import { DIALECTS, watchedBy } from '../../server/src/dialects';
import { LpDocument } from '../../server/src/document/document';
import { fileOf, streamLp } from '../../server/src/formats/lp/read';
import { check } from '../../server/src/jobs';
import { parseInBatches } from '../../server/src/syntax/batches';
import { BlockParser, type ParseAhead } from '../../server/src/syntax/block-parser';
import { namesLabel } from '../../server/src/syntax/items';
import { INITIAL_STATE, type ParserOptions } from '../../server/src/syntax/parser';
import { ChunkedText } from '../../server/src/text/chunked-text';
import { decode, encode, type FileForm } from '../../server/src/text/decode';
import { storedText, surveyOf } from '../../server/src/text/stored-text';
import { finish } from '../../server/src/text/work';
import { editedTexts, options } from './edits';
import { plainTexts } from './plain-texts';

const anyTexts = fc.oneof(plainTexts, editedTexts);
export const forms = fc.constantFrom<FileForm>(
  { encoding: 'utf-8', byteOrderMark: false },
  { encoding: 'utf-8', byteOrderMark: false },
  { encoding: 'utf-8', byteOrderMark: true },
  { encoding: 'utf-16le', byteOrderMark: true },
  { encoding: 'utf-16be', byteOrderMark: false },
  { encoding: 'windows-1252', byteOrderMark: false },
);

export function stored(bytes: Uint8Array, chunkSize: number) {
  let reads = 0;
  const read = (offset: number, target: Uint8Array) => {
    reads++;
    target.set(bytes.subarray(offset, offset + target.length));
  };
  const includes = (part: Uint8Array, byte: number) => part.includes(byte);
  const store = { size: bytes.length, read, isAscii, includes };
  const survey = finish(surveyOf(store, chunkSize));
  return { text: storedText(store, survey), form: survey.form, reads: () => reads };
}

/** As another thread would, which stops after so many batches. */
function aheadFor(most: number): ParseAhead {
  return function* (text, parserOptions, blockSize) {
    let count = 0;
    for (const batch of parseInBatches(text, structuredClone(parserOptions), blockSize, 30)) {
      if (count++ === most) return;
      yield structuredClone(batch);
    }
  };
}

function syntaxOf(content: string, parserOptions: ParserOptions, blockSize: number) {
  const text = new ChunkedText(content);
  const parser = new BlockParser(text, parserOptions);
  const blocks = [];
  for (let start = 0, state = INITIAL_STATE; start < text.length;) {
    const { items, notes, length, endState } = parser.parse(start, blockSize, state);
    const parts = Array.from({ length: items.count }, (_, i) => {
      const names = namesLabel(items.kind(i)) ? parser.labels : parser.variables;
      const name = items.name(i) < 0 ? '' : names.text(items.name(i));
      return [items.kind(i), items.section(i), items.flags(i), items.start(i), items.end(i), name, items.value(i)];
    });
    blocks.push({ parts, notes, length, endState });
    state = endState;
    start += length;
  }
  return blocks;
}

export const shortcutsChangeNothing = fc.property(anyTexts, options, fc.boolean(), (text, chosen, isOneBlock) => {
  const { dialect, tree } = new LpDocument(new ChunkedText(text), { setting: chosen.setting });
  const watched = watchedBy([dialect, ...chosen.targets.map((name) => DIALECTS[name])]);
  const syntax = (takesNoShortcuts: boolean) =>
    syntaxOf(text, { ...tree.options, watched, takesNoShortcuts }, isOneBlock ? 8192 : chosen.blockSize);
  assert.deepEqual(syntax(false), syntax(true));
});

export const streamEqualsDocument = fc.property(
  anyTexts,
  options,
  forms,
  fc.constantFrom(8, 10, 34, 512),
  fc.oneof(fc.nat(6), fc.constant(Infinity)),
  (content, { setting, targets, blockSize }, written, chunkSize, batches) => {
    const bytes = encode(content, written);
    const { pieces, form } = decode(bytes);
    const whole = {
      text: new ChunkedText(pieces),
      options: { setting, form, targets: targets.map((name) => DIALECTS[name]) },
    };
    const onDisk = stored(bytes, chunkSize);
    const cut = {
      text: onDisk.text,
      options: { ...whole.options, form: onDisk.form, blockSize, parseAhead: aheadFor(batches) },
    };
    const expected = fileOf(LpDocument.parse(whole.text, whole.options));
    const streamed = finish(streamLp(cut.text, cut.options));
    for (const key of ['model', 'mistakes', 'isEmpty', 'lacksEnd', 'dialect'] as const)
      assert.deepEqual(streamed[key], expected[key]);
    const diagnosticsOf = (input: typeof whole) =>
      check(input, {}).problems.map(({ code, severity, message, related, ...span }) => ({
        ...{ code, severity, message, related },
        range: input.text.rangeOf(span),
      }));
    assert.deepEqual(diagnosticsOf(cut), diagnosticsOf(whole));
  },
);
