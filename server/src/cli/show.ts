import type { Range } from 'vscode-languageserver-textdocument';
import type { Member } from '../inspect/catalogue';
import { isGlob } from '../inspect/glob';
import { show, type Shown, type UnknownName } from '../jobs/show';
import { spanOf } from '../model/views';
import { positionsOf } from '../text/positions';
import type { Span } from '../text/span';
import { quote } from '../text/wording';
import { ExitStatus, type CommonOptions } from './command';
import { openModel } from './input';
import { warn, write } from './output';
import { nameOf, refuse, reportDoubts, statusOf } from './problems';
import { jsonPieces } from './show-json';
import { TextWriter } from './show-text';

export async function run(
  path: string,
  names: string[],
  options: CommonOptions & { all?: boolean },
): Promise<ExitStatus> {
  const input = await openModel(path, options);
  const result = show(input, names);
  if ('obstacles' in result) return refuse(input, result.obstacles);
  const { catalogue } = result;
  const placed = withRanges(result);
  if (!result.isEmpty) {
    await write(
      options.format === 'json'
        ? jsonPieces(catalogue, placed)
        : new TextWriter(catalogue, nameOf(path), options.all ?? false).pieces(placed),
    );
  }
  reportDoubts(input, result.doubts);
  const status = statusOf(input, result.firstMistake);
  for (const unknown of result.unknown) warn(unknownText(path, unknown));
  // A mistake in the file may be why a name is missing.
  return result.unknown.length && status === ExitStatus.Fine ? ExitStatus.Unusable : status;
}

/** A row's whole statement, or a variable's declaration or first use. */
function* withRanges({ catalogue, members }: Shown): Generator<[Member, Range]> {
  const { file, model } = catalogue;
  const placeOf = (member: Member): Span => {
    const { kind, index } = member;
    const statement = kind === 'variable' ? undefined : spanOf(model[`${kind}s`], index);
    return statement?.end ? statement : catalogue.anchor(member);
  };
  const positionAt = positionsOf(file.text, function* () {
    for (const member of members()) {
      const { start, end } = placeOf(member);
      yield start;
      yield end;
    }
  });
  for (const member of members()) {
    const { start, end } = placeOf(member);
    yield [member, { start: positionAt(start), end: positionAt(end) }];
  }
}

function unknownText(path: string, { name, near }: UnknownName): string {
  const fault = `${nameOf(path)} has no row or variable ${isGlob(name) ? 'that matches' : 'named'} ${quote(name)}`;
  if (!near.length) return fault;
  const others = near.map(quote);
  const last = others.pop();
  return `${fault}. Did you mean ${others.length ? `${others.join(', ')} or ` : ''}${last}?`;
}
