const MAX_STEPS = 4;

/** Evenly spaced, round, whole numbers that cover the values and zero. */
export function chartTicks(values: readonly number[]): number[] {
  const low = Math.min(0, ...values);
  const high = Math.max(1, ...values);
  const rough = Math.max(1, (high - low) / MAX_STEPS);
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= rough) ?? 10);
  const first = Math.floor(low / step);
  return Array.from(
    { length: Math.ceil(high / step) - first + 1 },
    (_unused, index) => (first + index) * step,
  );
}
