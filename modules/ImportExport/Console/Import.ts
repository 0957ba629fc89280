import { setFlagsFromString } from 'node:v8';
import type { Command, CommandInput, CommandOutput } from '#framework/console';
import type { Deps } from '#framework/di';
import { Importers } from '../Api/Importers';
import { ImportReport, type Refusal } from '../Api/ImportReport';
import { importOptions } from '../Model/importOptions';

const PROGRESS_EVERY_MS = 3_000;
const LINE_LENGTH = 100;

function describe({ lines: [line, ...others], column, subject, message }: Refusal): string {
  const place = `Line ${line}${column ? `, column ${column}` : ''}${subject ? ` (${subject})` : ''}`;
  return `${place}: ${message}${others.length > 0 ? ` Left out with it: line ${others.join(', ')}.` : ''}`;
}

function wrapped(names: Iterable<string>): string[] {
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
    output.write(`${heading} (${names.size} created):`);
    for (const line of wrapped(names)) output.write(`  ${line}`);
  }
  const { created, updated, deleted, refusedRows } = report;
  const changes = deleted > 0 ? `${deleted} deleted` : `${created} created, ${updated} updated`;
  output.write(`${changes}, ${refusedRows} ${refusedRows === 1 ? 'row' : 'rows'} refused.`);
}

export default class Import implements Command {
  static inject = { importers: Importers };
  readonly signature = 'import <kind> <file>';
  readonly options = {
    '--behavior <append|replace|delete>': 'what to do with records that exist (default: append)',
    '--dry-run': 'report what would happen, and change nothing',
    '--images <dir>': "the folder with the file's pictures and downloads (default: the file's own)",
    '--skip-images': 'leave the pictures out',
    '--encoding <name>': 'such as windows-1251 (default: detected)',
    '--delimiter <character>': 'between cells, or "tab" (default: detected)',
    '--separator <character>': 'between the items of a list in one cell (default: a comma)',
    '--sheet <name>': 'of a workbook (default: the one with the header)',
    '--website <code>': 'for table rates (default: the default website)',
    '--decimal <point|comma>': 'settles numbers such as 1,234',
    '--date-order <dmy|mdy>': 'settles dates such as 01/02/2030',
  };

  constructor(private readonly deps: Deps<typeof Import>) {}

  get description(): string {
    return `Import a CSV or XLSX file of: ${this.deps.importers.kinds().join(', ')}`;
  }

  async execute(input: CommandInput, output: CommandOutput): Promise<number> {
    const [kind = '', file = ''] = input.args;
    // Left alone, the heap grows to four times what is in use before it is collected.
    setFlagsFromString('--heap-growing-percent=40');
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
    const text = (name: string): string | undefined => input.options[name]?.toString();
    const options = { ...importOptions(text), images: text('images') };
    await this.deps.importers.run(kind, file, options, report);
    summarise(report, output);
    if (options.dryRun) output.write('This was a dry run. Nothing was changed.');
    return report.refusedRows > 0 ? 1 : 0;
  }
}
