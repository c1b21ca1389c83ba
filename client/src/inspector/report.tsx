// A report on the file, such as which solvers read it, as tables.
import type { VNode } from 'preact';
import { post } from './host';
import type { ReportRow, ReportTable, ReportView, Verdict } from './messages';
import { Icon, IconButton, Prose } from './parts';

const ICONS: Record<Exclude<Verdict, 'plain'>, string> = {
  good: 'pass',
  warning: 'warning',
  error: 'error',
  added: 'diff-added',
  removed: 'diff-removed',
  changed: 'diff-modified',
};
const STALENESS = {
  updating: 'Updating…',
  outdated: 'The text has changed since. Run it again to bring it up to date.',
};

export function Report({ report: { title, summary, tables, staleness } }: { report: ReportView }): VNode {
  return (
    <div class="sheet report" tabIndex={-1} data-leads aria-busy={staleness === 'updating'}>
      <header>
        <h1>{title}</h1>
        <IconButton icon="close" label="Close Report" onClick={() => post({ type: 'closeReport' })} />
      </header>
      <p class="quiet" role="status">
        <Prose text={summary} /> {staleness && <strong>{STALENESS[staleness]}</strong>}
      </p>
      {tables.map((table, i) => (
        <Part key={i} {...table} />
      ))}
    </div>
  );
}

function Part({ title, columns, rows, note }: ReportTable): VNode {
  const hasVerdicts = rows.some(({ verdict }) => verdict !== 'plain');
  const firstPlaced = rows.findIndex(isPlaced);
  return (
    <section>
      {title && <h2>{title}</h2>}
      <table>
        <thead>
          <tr>
            {hasVerdicts && <td class="verdict" />}
            {columns.map((column, i) => (
              <th key={i} class={column.type}>
                {column.title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <tr key={i} {...(isPlaced(row) && actionsOf(row, i === firstPlaced))}>
              {hasVerdicts && (
                <td class="verdict">
                  {row.verdict !== 'plain' && <Icon name={ICONS[row.verdict]} label={row.verdict} />}
                </td>
              )}
              {row.cells.map((cell, column) => (
                <td key={column} class={columns[column].type}>
                  {columns[column].type === 'prose' ? <Prose text={cell} /> : cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {note && (
        <p class="quiet">
          <Prose text={note} />
        </p>
      )}
    </section>
  );
}

function isPlaced({ range, oldRange }: ReportRow): boolean {
  return Boolean(range ?? oldRange);
}

/** Tab stops once in a table, and the arrows go from row to row. */
function actionsOf({ range, oldRange }: ReportRow, isFirst: boolean): object {
  const reveal = (): void => post({ type: 'reveal', range, oldRange });
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = event.currentTarget as HTMLElement;
    const placed = [...(row.parentElement?.querySelectorAll<HTMLElement>('[tabindex]') ?? [])];
    if (event.key === 'Enter') reveal();
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
      placed[placed.indexOf(row) + (event.key === 'ArrowUp' ? -1 : 1)]?.focus();
    else return;
    event.preventDefault();
  };
  return { tabIndex: isFirst ? 0 : -1, title: 'Show in the text', onClick: reveal, onKeyDown };
}
