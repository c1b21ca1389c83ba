// What is kept as text, with its variables picked out: Xpress's formulas, PWL and general constraints, and the
// sections that only annotate a model.
import { Section } from '../../dialects/headings';
import { Item } from '../items';
import { Token } from '../lexer';
import { Memory, Phase, type Parser } from '../parser';
import { lineFrom } from './headings';
import { isBeforeColon, startsSomethingElse, takeLabel } from './labels';

/** In a file that no program wrote, a `{` with no `}` within this distance is a stray. */
const LONGEST_FORMULA = 16_384;
const FUNCTION_CALL = /^(MAX|MIN|ABS|AND|OR|NORM|POLY|PWL|EXPA?|LOG\w*|LN|POW|SQRT|(ARC)?(SIN|COS|TAN)H?)(?=\()/;

export function openFormula(parser: Parser, start: number): void {
  const { token } = parser;
  if (!parser.options.isGenerated && !token.ahead(token.start, LONGEST_FORMULA).includes('}')) {
    return parser.reject('unexpected');
  }
  token.note('formula');
  parser.emit(Item.Opaque, start, token.end);
  token.next();
  parser.phase = Phase.InFormula;
}

export function parseFormulaStep(parser: Parser): void {
  const { token } = parser;
  if (token.kind === Token.Times) token.note('formula-product');
  if (token.kind === Token.CloseBrace) parser.take(Item.Opaque);
  else if (token.isRelation || startsSomethingElse(parser)) parser.failAtLastToken('unclosed-bracket');
  else return takeFormulaToken(parser);
  parser.depth = 0;
  parser.phase = Phase.AfterTerm;
}

export function parseFunctionStep(parser: Parser): void {
  const { token, section } = parser;
  if (section === Section.NlpData || section === Section.Scenario) return parseAnnotation(parser);
  const isName = token.kind === Token.Name;
  const hasColon = isName && isBeforeColon(parser) && token.word !== 'nl';
  const isResult = isName && token.peekNext(() => token.is(Token.Equal));
  if (hasColon || (isResult && parser.phase !== Phase.Started)) parser.abandonStatement();
  if (hasColon && section !== Section.PwlObjective) return takeLabel(parser, token.end);
  if (parser.phase !== Phase.InFunction && !hasColon && !isResult) parser.fail('bad-function');
  if (parser.phase !== Phase.InFunction && (hasColon || isResult)) parser.takeVariable(Item.Reference);
  else if (token.word === 'nl' && isBeforeColon(parser)) {
    token.note('expression-tree');
    parser.memory |= Memory.InExpressionTree;
    parser.take(Item.Opaque);
  } else takeFormulaToken(parser);
  parser.phase = Phase.InFunction;
}

/** Passes over the rest of the line, up to any comment. */
export function skipLine(parser: Parser): void {
  const { token } = parser;
  const end = Math.max(token.end, token.start + lineFrom(parser, token.start, 4096).trimEnd().length);
  parser.emit(Item.Opaque, token.start, end);
  token.skipTo(end);
}

function takeFormulaToken(parser: Parser): void {
  const { token } = parser;
  if (token.kind === Token.OpenParenthesis) {
    parser.depth++;
    parser.take(Item.Opaque);
    // In Gurobi's `NL` trees, each node opens with the name of an operation.
    if (parser.remembers(Memory.InExpressionTree) && token.is(Token.Name)) parser.take(Item.Opaque);
  } else if (token.kind === Token.CloseParenthesis) {
    if (parser.depth === 0) return parser.reject('bad-function');
    parser.depth--;
    parser.take(Item.Opaque);
  } else if (token.kind !== Token.Name) parser.take(Item.Opaque);
  else {
    const call = FUNCTION_CALL.exec(token.spelling)?.[0];
    const isFunction =
      /^[A-Z][A-Z_\d.]*$/.test(token.spelling) && token.peekNext(() => token.is(Token.OpenParenthesis));
    if (call) token.end = token.start + call.length;
    if (call || (isFunction && parser.section !== Section.Pwl) || token.word.match(/^inf(inity)?$/))
      parser.take(Item.Opaque);
    else parser.takeVariable(Item.Reference);
  }
}

/** A line of `NLP data` or of a scenario. It repeats the model's names, which are not followed here. */
function parseAnnotation(parser: Parser): void {
  skipLine(parser);
  parser.endStatement();
}
