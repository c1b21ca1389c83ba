// The same values for each variable, said in a way that the readers take rightly.
import { isEmpty, isIntegral, isSemi, wholeBounds } from '../../model/domain';
import type { Model, Variable } from '../../document/object-model';

export interface DomainNeeds {
  needsWholeBounds: boolean;
  takesSemiFromZero: boolean;
}

export function withPlainDomains(model: Model, needs: DomainNeeds): Model {
  return { ...model, variables: model.variables.map((variable) => plainDomain(variable, needs)) };
}

function plainDomain(variable: Variable, { needsWholeBounds, takesSemiFromZero }: DomainNeeds): Variable {
  const plain = needsWholeBounds && isIntegral(variable.type) ? { ...variable, ...wholeBounds(variable) } : variable;
  if (!isSemi(plain.type)) return plain;
  const { lower, upper } = plain;
  const unswitched: Variable = { ...plain, type: isIntegral(plain.type) ? 'integer' : 'continuous' };
  if (isEmpty(unswitched)) return { ...unswitched, lower: 0, upper: 0 };
  // Where 0 is within the bounds, the switch adds nothing, and many readers would then supply a threshold.
  const isIdle = lower <= 0 && upper >= 0 && !(lower === 0 && upper > 0 && takesSemiFromZero);
  return isIdle ? unswitched : plain;
}
