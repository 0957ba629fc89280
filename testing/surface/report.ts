/** One thing that an extension may rely on, under a heading such as a file or an area. */
export type Fact = readonly [heading: string, line: string];

const INDENT = '  ';

/** Each heading, and its lines indented below it. All are sorted, so that a diff shows only what changed. */
export function printReport(facts: readonly Fact[]): string {
  const groups = new Map<string, Set<string>>();
  for (const [heading, line] of facts) groups.set(heading, (groups.get(heading) ?? new Set()).add(line));
  return [...groups.keys()]
    .sort()
    .map((heading) => {
      const lines = [...(groups.get(heading) ?? [])].sort();
      return `${[heading, ...lines].join(`\n${INDENT}`)}\n`;
    })
    .join('');
}

/** The facts of a printed report that no longer hold. New facts break nobody, so they do not count. */
export function lostFacts(report: string, facts: readonly Fact[]): Fact[] {
  const current = new Set(facts.map((fact) => fact.join('\n')));
  const promised: Fact[] = [];
  let heading = '';
  for (const line of report.split(/\r?\n/)) {
    if (line.startsWith(INDENT)) promised.push([heading, line.slice(INDENT.length)]);
    else heading = line;
  }
  return promised.filter((fact) => !current.has(fact.join('\n')));
}
