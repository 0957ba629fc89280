/** An option id by attribute code. */
export type Combination = Record<string, number>;

export type Variant = { options: Combination; [field: string]: unknown };

function keyOf(options: Combination, codes: readonly string[]): string {
  return codes.map((code) => `${code}=${options[code]}`).join();
}

/** Of the variants that agree on these attributes, the first stays. */
function distinct(variants: readonly Variant[], codes: readonly string[]): Variant[] {
  const byKey = new Map<string, Variant>();
  for (const variant of variants) {
    const key = keyOf(variant.options, codes);
    if (!byKey.has(key)) byKey.set(key, variant);
  }
  return [...byKey.values()];
}

/**
 * An attribute's first value goes to the variants that there are. A further one is combined with each
 * combination of the other attributes.
 */
function addValue(
  variants: readonly Variant[],
  code: string,
  optionId: number,
  create: (options: Combination, model?: Variant) => Variant,
): Variant[] {
  const withValue = ({ options }: Variant): Combination => ({ ...options, [code]: optionId });
  const [first] = variants;
  if (!first) return [create({ [code]: optionId })];
  if (first.options[code] === undefined) return variants.map((one) => ({ ...one, options: withValue(one) }));
  const otherCodes = Object.keys(first.options).filter((other) => other !== code);
  return [...variants, ...distinct(variants, otherCodes).map((model) => create(withValue(model), model))];
}

function removeAttribute(variants: readonly Variant[], code: string): Variant[] {
  const rest = variants.map((variant) => {
    const { [code]: _removed, ...options } = variant.options;
    return { ...variant, options };
  });
  const codes = Object.keys(rest[0]?.options ?? {});
  return codes.length > 0 ? distinct(rest, codes) : [];
}

function removeValue(variants: readonly Variant[], code: string, optionId: number): Variant[] {
  const rest = variants.filter(({ options }) => options[code] !== optionId);
  return rest.length > 0 ? rest : removeAttribute(variants, code);
}

/** The combinations of the values in use that have no variant. */
function missing(variants: readonly Variant[]): Combination[] {
  const codes = Object.keys(variants[0]?.options ?? {});
  let combinations: Combination[] = codes.length > 0 ? [{}] : [];
  for (const code of codes) {
    const ids = [...new Set(variants.flatMap(({ options }) => options[code] ?? []))];
    combinations = combinations.flatMap((partial) => ids.map((id) => ({ ...partial, [code]: id })));
  }
  const present = new Set(variants.map(({ options }) => keyOf(options, codes)));
  return combinations.filter((options) => !present.has(keyOf(options, codes)));
}

export default { addValue, keyOf, missing, removeAttribute, removeValue };
