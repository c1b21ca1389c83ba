import { readdirSync, readFileSync } from 'node:fs';
import { Checker } from '../../server/src/checks/checker';
import { listProblems } from '../../server/src/checks/problems';
import { LpDocument, type DocumentOptions } from '../../server/src/document/document';
import { modelToJson } from '../../server/src/formats/json';
import { fileOf } from '../../server/src/formats/lp/read';
import { decode } from '../../server/src/text/decode';

export function problemsOf(text: string, options?: DocumentOptions) {
  return listProblems(Checker.check(LpDocument.parse(text, options)));
}

export function errorsOf(text: string, options?: DocumentOptions) {
  return problemsOf(text, options).filter(({ severity }) => severity === 'error');
}

/** Each problem as "severity code text". */
export function summaryOf(text: string, options?: DocumentOptions) {
  return problemsOf(text, options).map(
    ({ severity, code, start, end }) => `${severity} ${code} ${text.slice(start, end)}`,
  );
}

export function modelOf(text: string, options?: DocumentOptions) {
  const document = LpDocument.parse(text, options);
  return modelToJson(fileOf(document));
}

/** A document, and the offset that `‸` marks in its text. */
export function atCursor(marked: string, options?: DocumentOptions) {
  const text = marked.replace('‸', '');
  return { text, document: LpDocument.parse(text, options), offset: marked.indexOf('‸') };
}

/** A whole file from the sections that a test cares about. Sections left out hold `x` and `y`. */
export function lp({
  objective = 'Minimize\n obj: x + y',
  rows = 'c1: x + y >= 1',
  bounds = 'x <= 4\n y <= 5',
  rest = '',
} = {}) {
  return `${objective}\nSubject To\n ${rows}\nBounds\n ${bounds}\n${rest && `${rest}\n`}End\n`;
}

export function readText(path: string) {
  return decode(readFileSync(path)).pieces.join('');
}

export function probeTexts() {
  return readdirSync('probes/files')
    .sort()
    .map((name) => ({ name, text: readText(`probes/files/${name}`) }));
}

/** A variable as "type lower upper", with `null` for an infinite side. */
export function domainOf(text: string, name: string, options?: DocumentOptions) {
  const variable = modelOf(text, options).variables.find((candidate) => candidate.name === name);
  return `${variable?.type} ${variable?.lower} ${variable?.upper}`;
}
