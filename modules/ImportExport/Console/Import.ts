import type { Command, CommandInput, CommandOutput } from '#framework/console';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Importers, type ImportOptions } from '../Api/Importers';
import { ImportReport, type Refusal } from '../Api/ImportReport';

const PROGRESS_EVERY_MS = 3_000;
const LINE_LENGTH = 100;

function importOptions({ options }: CommandInput): ImportOptions {
  const text = (name: string): string | undefined => options[name]?.toString();
  const choice = <T>(name: string, values: Record<string, T>): T | undefined => {
    const given = text(name);
    if (given === undefined || Object.hasOwn(values, given)) return values[given ?? ''];
    throw new UserError('"%1" is not one of: %2.', given, Object.keys(values).join(', '));
  };
  return {
    images: text('images'),
    skipImages: options['skipImages'] === true,
    encoding: text('encoding'),
    delimiter: text('delimiter') === 'tab' ? '\t' : text('delimiter'),
    separator: text('separator'),
    website: text('website'),
    decimal: choice('decimal', { point: '.', comma: ',' } as const),
    dateOrder: choice('dateOrder', { dmy: 'dmy', mdy: 'mdy' } as const),
  };
}

function describe({ lines: [line, ...others], column, subject, message }: Refusal): string {
  const place = `Line ${line}${column ? `, column ${column}` : ''}${subject ? ` (${subject})` : ''}`;
  return `${place}: ${message}${others.length > 0 ? ` Left out with it: line ${others.join(', ')}.` : ''}`;
}

function wrapped(names: readonly string[]): string[] {
  const lines: string[] = [];
  for (const name of names) {
    const last = lines.at(-1);
    if (last && last.length + name.length < LINE_LENGTH) lines[lines.length - 1] = `${last} | ${name}`;
    else lines.push(name);
  }
  return lines;
}

function summarise(report: ImportReport, output: CommandOutput): void {
  for (const [heading, names] of report.definitions) {
    output.write(`${heading} (${names.length} created):`);
    for (const line of wrapped(names)) output.write(`  ${line}`);
  }
  const { created, updated, refusedRows } = report;
  output.write(
    `${created} created, ${updated} updated, ${refusedRows} ${refusedRows === 1 ? 'row' : 'rows'} refused.`,
  );
}

export default class Import implements Command {
  static inject = { importers: Importers };
  readonly signature = 'import <kind> <file>';
  readonly options = {
    '--images <dir>': "the folder with the file's pictures (default: the file's own)",
    '--skip-images': 'leave the pictures out',
    '--encoding <name>': 'such as windows-1251 (default: detected)',
    '--delimiter <character>': 'between cells, or "tab" (default: detected)',
    '--separator <character>': 'between the items of a list in one cell (default: a comma)',
    '--website <code>': 'for table rates (default: the default website)',
    '--decimal <point|comma>': 'settles numbers such as 1,234',
    '--date-order <dmy|mdy>': 'settles dates such as 01/02/2030',
  };

  constructor(private readonly deps: Deps<typeof Import>) {}

  get description(): string {
    return `Import a CSV file of: ${this.deps.importers.kinds().join(', ')}`;
  }

  async execute(input: CommandInput, output: CommandOutput): Promise<number> {
    const [kind = '', file = ''] = input.args;
    let lastProgress = Date.now();
    const report = new ImportReport({
      refused: (refusal) => output.warn(describe(refusal)),
      warned: (message) => output.warn(`Note: ${message}`),
      progressed(done, total) {
        if (done === total || Date.now() - lastProgress < PROGRESS_EVERY_MS) return;
        lastProgress = Date.now();
        output.warn(`${done} of ${total}…`);
      },
    });
    await this.deps.importers.run(kind, file, importOptions(input), report);
    summarise(report, output);
    return report.refusedRows > 0 ? 1 : 0;
  }
}
