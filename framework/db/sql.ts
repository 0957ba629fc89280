/** A piece of SQL whose values travel as parameters. @api */
export class Sql {
  constructor(
    readonly parts: readonly string[],
    readonly values: readonly unknown[],
  ) {}

  compile(parameters: unknown[] = []): { text: string; values: unknown[] } {
    let text = this.parts[0] ?? '';
    this.values.forEach((value, index) => {
      text += value instanceof Sql ? value.compile(parameters).text : `$${parameters.push(value)}`;
      text += this.parts[index + 1] ?? '';
    });
    return { text, values: parameters };
  }
}

/**
 * Values become parameters and nested pieces are spliced in. An array is one parameter: use `= ANY(${ids})`.
 * @api
 */
export function sql(parts: readonly string[], ...values: unknown[]): Sql {
  return new Sql(parts, values);
}

/** @api */
export function joinSql(pieces: readonly Sql[], separator: ', ' | ' AND ' | ' OR ' | ' ' = ', '): Sql {
  const between = pieces.map((_piece, index) => (index === 0 ? '' : separator));
  return new Sql([...between, ''], pieces);
}

/** A quoted table or column name. @api */
export function identifier(...path: string[]): Sql {
  return new Sql([path.map((name) => `"${name.replaceAll('"', '""')}"`).join('.')], []);
}

/** Makes text match itself in a LIKE pattern. @api */
export function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}
