/** One unit of work, such as a page or a whole order. It throws unless the answer is right. */
export type Work = (turn: number) => Promise<unknown>;

export interface LoadResult {
  perSecond: number;
  failures: number;
  firstFailure?: string;
}

export function median(values: readonly number[]): number {
  return values.toSorted((first, second) => first - second)[Math.floor(values.length / 2)] ?? NaN;
}

/** Keeps `clients` units in progress for `seconds`. Only the right answers count. */
export async function runLoad(work: Work, clients: number, seconds: number): Promise<LoadResult> {
  const started = performance.now();
  const result: LoadResult = { perSecond: 0, failures: 0 };
  let turn = 0;
  const client = async (): Promise<void> => {
    while (performance.now() - started < seconds * 1000) {
      await work(turn++).catch((error: Error) => {
        result.failures++;
        result.firstFailure ??= error.message;
      });
    }
  };
  await Promise.all(Array.from({ length: clients }, client));
  result.perSecond = ((turn - result.failures) * 1000) / (performance.now() - started);
  return result;
}

/** The median rate of several runs, after warming up for as long as they take together, and all of their failures. */
export async function measureRate(
  work: Work,
  clients: number,
  { seconds, runs }: { seconds: number; runs: number },
): Promise<LoadResult> {
  const results: LoadResult[] = [];
  for (let run = 0; run <= runs; run++) {
    results.push(await runLoad(work, clients, run === 0 ? seconds * runs : seconds));
  }
  return {
    perSecond: median(results.slice(1).map((result) => result.perSecond)),
    failures: results.reduce((sum, result) => sum + result.failures, 0),
    firstFailure: results.find((result) => result.firstFailure)?.firstFailure,
  };
}

/** The median milliseconds of one unit at a time, after as many that warm up. */
export async function measureLatency(work: Work, samples = 60): Promise<number> {
  const times: number[] = [];
  for (let turn = 0; turn < 2 * samples; turn++) {
    const started = performance.now();
    await work(turn);
    times.push(performance.now() - started);
  }
  return median(times.slice(samples));
}
