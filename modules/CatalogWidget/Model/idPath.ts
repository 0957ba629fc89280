/** The ids in `product/5`, `category/3` or `3,4`. */
export function idsIn(value: unknown): number[] {
  return (String(value ?? '').match(/\b\d{1,9}\b/g) ?? []).map(Number);
}
