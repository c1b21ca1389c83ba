// How the model's numbers are spread over the powers of ten.
import type { VNode } from 'preact';
import type { QueryParams } from '../../../../server/src/inspect/queries';
import { count } from '../../../../server/src/text/wording';
import { colourAt } from '../colours';
import { useInspector } from '../context';
import { ask } from '../host';
import { brief, percent, powerText } from '../numbers';
import { Link } from '../parts';
import { useQuery } from '../use-query';

const PARTS = [
  ['matrix', 'Matrix'],
  ['objective', 'Objective'],
  ['rhs', 'Right sides'],
  ['bounds', 'Bounds'],
] as const;
/** The scale takes in these powers at least, so that a narrow range looks narrow. */
const LEAST_REACH = 3;
const MOST_TICKS = 7;

export function Ranges(): VNode {
  const { ranges } = useInspector().overview.statistics;
  const decades = useQuery('decades', {})?.answer;
  const powers = Object.values(ranges).flatMap((range) => range?.map((each) => Math.floor(Math.log10(each))) ?? []);
  const from = Math.min(-LEAST_REACH, ...powers);
  const span = Math.max(LEAST_REACH, ...powers) + 1 - from;
  const step = Math.ceil(span / MOST_TICKS);
  const ticks = Array.from({ length: span + 1 }, (_, i) => from + i).filter((power) => power % step === 0);
  const leftOf = (power: number): string => percent((power - from) / span);
  return (
    <section>
      <h2>Magnitudes</h2>
      <div class="spread">
        {PARTS.map(([key, title]) => {
          const bars = decades?.[key] ?? [];
          const most = Math.max(...bars.map((bar) => bar.count));
          return (
            <div key={key}>
              <span>{title}</span>
              <div class="bars">
                {bars.map(({ power, count: amount }) => (
                  <i
                    key={power}
                    title={`${count(amount, 'number')} from ${powerText(power)} up to ${powerText(power + 1)}`}
                    style={{
                      left: leftOf(power),
                      width: percent(1 / span),
                      // By the root, since the rare numbers at the ends are those that matter.
                      height: percent(Math.sqrt(amount / most)),
                      backgroundColor: colourAt(power),
                    }}
                  />
                ))}
              </div>
              <span class="number">
                <Ends part={key} />
              </span>
            </div>
          );
        })}
        <div aria-hidden>
          <span />
          <div class="ticks quiet">
            {ticks.map((power) => (
              <span key={power} style={{ left: leftOf(power) }}>
                {powerText(power)}
              </span>
            ))}
          </div>
          <span />
        </div>
      </div>
    </section>
  );
}

/** Each leads to where it is. */
function Ends({ part }: Pick<QueryParams<'extreme'>, 'part'>): VNode {
  const { overview, go, complain } = useInspector();
  const range = overview.statistics.ranges[part];
  if (!range) return <>none</>;
  const link = (end: 'smallest' | 'largest', value: number): VNode => {
    const onFollow = (): void => {
      ask('extreme', { part, end }).then((selection) => selection && go({ tab: 'details', selection }), complain);
    };
    return (
      <Link title={`Show the ${end}`} onFollow={onFollow}>
        {brief(value)}
      </Link>
    );
  };
  const largest = link('largest', range[1]);
  return range[0] === range[1] ? (
    largest
  ) : (
    <>
      {link('smallest', range[0])} – {largest}
    </>
  );
}
