import type { VNode } from 'preact';
import type { FamilyView, Side } from '../../../../server/src/inspect/queries';
import { groupDigits } from '../../../../server/src/text/wording';
import { useInspector } from '../context';
import { percent, rangeText } from '../numbers';
import { FamilyLink, Link, Magnitudes, SubjectLink } from '../parts';
import { useSome } from './lists';

const FEW = 8;
const INFERRED = `The names only count, so these were told from shape and position.
x90… is a variable of the family that begins with x90, Σ stands for several, and a and b for numbers.`;
const OTHER_RANGES = [
  ['rhs', 'sides'],
  ['objective', 'costs'],
  ['bounds', 'bounds'],
] as const;

/** The largest first. */
export function Families({ side }: { side: Side }): VNode {
  const families = useInspector().overview.families[side].toSorted((a, b) => b.count - a.count);
  const [shown, more] = useSome(families, FEW);
  const inferred = families.filter((family) => family.inferred).length;
  const isMixed = inferred < families.length;
  return (
    <section class="families">
      <h2>
        {side === 'row' ? 'Families of rows' : 'Families of variables'} <span class="count">{families.length}</span>
        {inferred > 0 && !isMixed && <Inferred />}
      </h2>
      {families.length > 0 && (
        <table>
          <thead>
            <tr>
              <th>Family</th>
              <th class="number">{side === 'row' ? 'Rows' : 'Variables'}</th>
              <th class="ranges">Coefficients</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((family) => (
              <Family
                key={family.name}
                {...{ side, family }}
                most={families[0].count}
                isMarked={isMixed && family.inferred}
              />
            ))}
          </tbody>
        </table>
      )}
      {more}
    </section>
  );
}

function Family(props: { side: Side; family: FamilyView; most: number; isMarked: boolean }): VNode {
  const { side, family, most, isMarked } = props;
  const { name, shape, count, typical, ranges } = family;
  const isNamedByShape = side === 'row' && family.inferred && !family.isRest;
  const { go } = useInspector();
  const others = OTHER_RANGES.filter(([key]) => ranges[key]).map(
    ([key, title]) => `${title} ${rangeText(ranges[key])}`,
  );
  return (
    <tr>
      <td>
        <div>
          <FamilyLink side={side} name={name} />
          {isMarked && <Inferred />}
        </div>
        <div class="quiet typical">
          {isNamedByShape ? (
            <>
              <span>such as</span> <SubjectLink subject={typical} />
            </>
          ) : (
            <Link
              isName
              title={`Show a typical ${side}, ${typical.name}`}
              onFollow={() => go({ tab: 'details', selection: { subject: typical } })}
            >
              {shape}
            </Link>
          )}
        </div>
      </td>
      <td class="number">
        {groupDigits(count)}
        <div class="share" style={{ width: percent(count / most) }} />
      </td>
      <td class="ranges">
        <Magnitudes range={ranges.matrix} />
        <div class="quiet" title={others.join(', ')}>
          {others.join(', ')}
        </div>
      </td>
    </tr>
  );
}

function Inferred(): VNode {
  return (
    <span class="tag" title={INFERRED}>
      inferred
    </span>
  );
}
