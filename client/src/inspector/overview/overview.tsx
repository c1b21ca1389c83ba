// The model at a glance.
import type { VNode } from 'preact';
import type { Overview } from '../../../../server/src/inspect/queries';
import { count, groupDigits } from '../../../../server/src/text/wording';
import { useInspector } from '../context';
import { WHOLE_LISTING, type Stop } from '../history';
import { LineLink, Prose, SubjectLink } from '../parts';
import type { Problems } from '../use-host';
import { Families } from './families';
import { Findings } from './findings';
import { SeverityIcon } from './lists';
import { ProblemList } from './problems';
import { Ranges } from './ranges';

export function OverviewTab({ fileName, problems }: { fileName: string; problems: Problems }): VNode {
  const { overview } = useInspector();
  const { format, dialect, statistics, objective } = overview;
  return (
    <div class="sheet overview" tabIndex={-1} data-leads>
      <header>
        <div>
          <h1>{fileName}</h1>
          <p class="quiet">
            {format.toUpperCase()}, read as {dialect}.
            {statistics.columns > 0 && (
              <>
                {' '}
                It {statistics.sense === 'max' ? 'maximises' : 'minimises'} <SubjectLink subject={objective} />.
              </>
            )}
            {extrasOf(overview)}
          </p>
        </div>
      </header>
      <Caveat />
      <Sizes />
      <div class="columns">
        <div>
          <Ranges />
          <ProblemList problems={problems} />
          <Findings />
        </div>
        <div>
          <Families side="row" />
          <Families side="variable" />
        </div>
      </div>
    </div>
  );
}

/** Why the figures may not be those of the model that was meant. What has a place is told in full among the problems. */
function Caveat(): VNode | null {
  const { firstMistake, doubts } = useInspector().overview;
  const doubt = doubts.at(0);
  const range = firstMistake ?? doubt?.range;
  let message = range ? 'Solvers may not all read this file as it is shown here.' : doubt?.message;
  if (firstMistake) message = 'The text has mistakes, so this is the model as far as it could be read.';
  if (!message) return null;
  return (
    <p class={firstMistake ? 'notice grave' : 'notice'}>
      <SeverityIcon severity={firstMistake ? 'error' : 'warning'} />
      <Prose text={message} />
      {range && <LineLink range={range} />}
    </p>
  );
}

function extrasOf({ statistics }: Overview): string {
  const extras: [number, string][] = [
    [statistics.quadraticTerms, 'quadratic term'],
    [statistics.indicators, 'indicator'],
    [statistics.sets, 'special ordered set'],
    [statistics.semiContinuous, 'semi-continuous variable'],
    [statistics.otherStatements, 'other statement'],
  ];
  const present = extras.filter(([amount]) => amount).map(([amount, noun]) => count(amount, noun));
  return present.length ? ` It also has ${present.join(', ')}.` : '';
}

function Sizes(): VNode {
  const { overview, go } = useInspector();
  const { rows, columns, nonzeros, integers, binaries } = overview.statistics;
  const inFamilies = ({ length }: unknown[]): string => count(length, 'family', 'families');
  const tile = (title: string, amount: number, note: string, to?: Partial<Stop>): VNode => {
    const Tile = to ? 'button' : 'div';
    return (
      <Tile class="tile" onClick={to && (() => go(to))}>
        <span class="quiet">{title}</span>
        <strong>{groupDigits(amount)}</strong>
        <span class="quiet">{note}</span>
      </Tile>
    );
  };
  const perRow = rows ? `${Number((nonzeros / rows).toFixed(1))} to a row` : '';
  return (
    <div class={nonzeros >= 1e6 ? 'tiles long' : 'tiles'}>
      {tile('Rows', rows, inFamilies(overview.families.row), { tab: 'row', row: WHOLE_LISTING })}
      {tile('Variables', columns, inFamilies(overview.families.variable), { tab: 'variable', variable: WHOLE_LISTING })}
      {tile('Nonzeros', nonzeros, perRow, { tab: 'matrix', viewport: undefined })}
      {tile(
        'Integers',
        integers,
        integers ? `${integers === binaries ? 'all' : groupDigits(binaries)} binary` : 'none',
      )}
    </div>
  );
}
