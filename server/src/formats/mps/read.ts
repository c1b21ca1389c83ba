// An MPS file, fixed or free, as a model with its problems. The text is read in order, and none of it is kept.
import type { Portability } from '../../checks/portability';
import type { Problem, ProblemOptions } from '../../checks/problems';
import { DETECTION_LENGTH, type Detection } from '../../dialects/detect';
import { isSolverName } from '../../dialects/dialect';
import type { CaseName } from '../../dialects/mps/cases';
import type { DocumentOptions } from '../../document/document';
import type { ChunkedText } from '../../text/chunked-text';
import type { Work } from '../../text/work';
import type { ModelFile } from '../file';
import { assemble } from './assemble';
import { windowsOf } from './batches';
import { detectMpsDialect } from './comments';
import { Fields } from './fields';
import { Findings } from './findings';
import { Lines } from './lines';
import { MpsParser, type SectionStart } from './parser';
import { mistakesOf, portabilityOf, problemsOf, type Found } from './problems';

/** How many problems of one kind can be listed, unless more are asked for. */
const USUALLY_LISTED = 1000;
/** The share of the work that is done once the text is read. */
const READING_SHARE = 0.9;

export interface MpsFile extends ModelFile {
  format: 'mps';
  /** The dialect, and why it is in force. */
  detection: Detection;
  /** Whether it makes sense only where fields are known by their columns. */
  isFixed: boolean;
  isCutOff: boolean;
  comments: Uint32Array;
  sectionStarts: SectionStart[];
  /** The ways of writing in it on which readers differ. */
  cases: CaseName[];
  problems(options?: ProblemOptions): Problem[];
  /** It is whole only if every solver was a target. */
  portability(): Portability[];
}

/** `options.blockSize` is the size of a window. `listed` is the highest limit that `problems` will be given. */
export function* readMps(text: ChunkedText, options: DocumentOptions, listed = USUALLY_LISTED): Work<MpsFile> {
  const detection = detectMpsDialect(text.slice(0, DETECTION_LENGTH), options);
  const targets = (options.targets ?? []).map(({ name }) => name).filter(isSolverName);
  const newFindings = (): Findings => new Findings(detection.dialect, targets, Math.max(listed, USUALLY_LISTED) + 1);
  const free = yield* parse(text, options, newFindings(), undefined);
  const { troubles } = free.fields.findings;
  const fixed = free.mayBeFixed ? yield* parse(text, options, newFindings(), troubles) : free;
  const parser = fixed.fields.findings.troubles < troubles ? fixed : free;
  const { findings } = parser.fields;
  const isEmpty = parser.lastLine.end === 0 && findings.troubles === 0;
  const isCutOff = parser.section !== 'end';
  if (isCutOff) reportCutOff(parser);
  // What is wrong with a part of a model may be right in the whole.
  findings.isClosed = isCutOff;
  const work = assemble(parser);
  let step = work.next();
  for (; !step.done; step = work.next()) yield READING_SHARE;
  const found = { text, model: step.value, detection, findings, comments: parser.comments, isFixed: parser !== free };
  return {
    format: 'mps',
    text,
    dialect: detection.dialect,
    detection,
    model: found.model,
    mistakes: mistakesOf(found),
    isEmpty,
    isFixed: found.isFixed,
    isCutOff,
    comments: parser.comments.finish(),
    sectionStarts: parser.sectionStarts,
    cases: [...findings.cases.keys()],
    ...judgementsOf(found),
  };
}

/** Apart from the reading, so that these hold on to nothing of the parser's. */
function judgementsOf(found: Found): Pick<MpsFile, 'problems' | 'portability'> {
  return { problems: (options = {}) => problemsOf(found, options), portability: () => portabilityOf(found) };
}

/** In the free form; or in the fixed one, which gives up once it has as many troubles as the free form had. */
function* parse(
  text: ChunkedText,
  options: DocumentOptions,
  findings: Findings,
  toBeat: number | undefined,
): Work<MpsParser> {
  const isFixed = toBeat !== undefined;
  const scan = options.scanAhead?.(text);
  const lines = new Lines(text, options.blockSize, scan && windowsOf(scan));
  const parser = new MpsParser(new Fields(text, lines.line, findings), isFixed);
  checkForm(text, options, findings);
  try {
    while (!parser.isDone && findings.troubles < (toBeat ?? Infinity) && lines.fill()) {
      parser.readWindow(lines);
      yield isFixed ? READING_SHARE : (READING_SHARE * lines.offset) / text.length;
    }
  } finally {
    scan?.stop();
  }
  return parser;
}

function checkForm(text: ChunkedText, { form }: DocumentOptions, findings: Findings): void {
  const head = text.slice(0, 200);
  const span = { start: 0, end: /^\ufeff?\S*/.exec(head)?.[0].length ?? 0 };
  if (form?.encoding.startsWith('utf-16')) findings.meet('utf-16', span);
  else if (form?.encoding === 'windows-1252') findings.meet('legacy-encoding', span);
  else if (form?.byteOrderMark || head.startsWith('\ufeff')) findings.meet('byte-order-mark', span);
  if (text.eol === '\r' && /\r[^\n]/.test(text.slice(0, DETECTION_LENGTH))) findings.meet('carriage-returns', span);
}

function reportCutOff({ fields, lastLine, heading, section }: MpsParser): void {
  const isLate = ['bounds', 'sets', 'quadratic', 'indicators', 'opaque'].includes(section);
  fields.findings.meet(isLate ? 'cut-off-late' : 'cut-off', lastLine, () =>
    heading ? `in \`${heading}\`` : 'before its first section',
  );
}
