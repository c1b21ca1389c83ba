// What an MPS file may hold that not every reader takes. A reader's table says which of these it does.

/** Each as it stands in a sentence: what the model has, and how the file says so. */
export const MPS_FEATURES = {
  'objective-sense': { what: 'a maximisation', form: '`OBJSENSE`' },
  'semi-continuous': { what: 'a semi-continuous variable', form: 'an `SC` bound' },
  'semi-integer-bound': { what: 'a semi-integer variable', form: 'an `SI` bound' },
  'semi-integer-marker': { what: 'a semi-integer variable', form: 'an `SC` bound on an integer column' },
  'semi-negative': { what: 'a semi-continuous variable with a negative range', form: 'a negative `SC` or `SI` bound' },
  'set-of-pairs': { what: 'a special ordered set', form: 'an `SOS` section with two fields to a member' },
  'set-of-triples': { what: 'a special ordered set', form: 'an `SOS` section with three fields to a member' },
  'quadratic-objective': { what: 'quadratic terms in the objective', form: '`QMATRIX`' },
  'quadratic-row': { what: 'quadratic terms in a row', form: '`QCMATRIX`' },
  indicator: { what: 'an indicator constraint', form: '`INDICATORS`' },
  lazy: { what: 'a lazy constraint', form: '`LAZYCONS`' },
  cut: { what: 'a user cut', form: '`USERCUTS`' },
  'large-coefficient': { what: 'a coefficient of 1e15 or more', form: 'so large a number in a row' },
  'huge-coefficient': { what: 'a coefficient of 1e20 or more', form: 'so large a number in a row' },
  'huge-cost': { what: 'a cost of 1e20 or more', form: 'so large a number in the objective' },
} as const;

export type MpsFeature = keyof typeof MPS_FEATURES;
