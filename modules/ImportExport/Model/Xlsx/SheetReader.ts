import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import type { Header, SourceRecord } from '../source';
import { notAWorkbook, type Archive, type XmlListener } from './Archive';
import { numberText } from './numberText';
import { RichText, type Workbook } from './workbook';

const MAX_COLUMNS = 16_384;

type Attributes = Readonly<Record<string, string | undefined>>;

function columnIndex(reference: string): number {
  const [letters = ''] = /^[A-Z]*/.exec(reference) ?? [];
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** Reads one sheet, once. */
export class SheetReader implements XmlListener {
  private readonly finished: SourceRecord[] = [];
  private readonly rich = new RichText();
  private record: SourceRecord = { line: 0, cells: [] };
  private cell: Attributes = {};
  private column = -1;
  private value: string | undefined;
  private hasFormula = false;

  /** @param fractions Receives the number cells that have decimals. */
  constructor(
    private readonly workbook: Workbook,
    private readonly header?: Header,
    private readonly fractions?: Set<string>,
  ) {}

  async *records(archive: Archive, part: string): AsyncGenerator<SourceRecord> {
    const pieces = archive.stream(part, this);
    try {
      while (!(await pieces.next()).done) yield* this.finished.splice(0);
    } finally {
      await pieces.return(undefined);
    }
  }

  open(name: string, attributes: Attributes): void {
    this.rich.open(name);
    if (name === 'row') {
      const cells = this.header?.columns.map(() => '') ?? [];
      this.record = { line: Number(attributes['r']) || this.record.line + 1, cells };
      this.column = -1;
    } else if (name === 'c') {
      this.cell = attributes;
      this.column = attributes['r'] ? columnIndex(attributes['r']) : this.column + 1;
      this.value = undefined;
      this.hasFormula = false;
      if (this.column >= MAX_COLUMNS) throw notAWorkbook();
    } else if (name === 'mergeCell') {
      this.refuseMerged(attributes['ref'] ?? '');
    }
  }

  close(name: string, text: string): void {
    this.rich.close(name, text);
    if (name === 'v') this.value = text;
    else if (name === 'f') this.hasFormula = true;
    else if (name === 'row') this.finished.push(this.record);
    else if (name === 'c') this.keep(this.text());
  }

  private keep(text: string): void {
    if (text === '') return;
    const { cells } = this.record;
    while (cells.length < this.column) cells.push('');
    cells[this.column] = text;
  }

  private text(): string {
    const { t: type = 'n', s: style = '0', r: reference = String(this.column + 1) } = this.cell;
    const { value = '' } = this;
    if (type === 'inlineStr') return this.rich.take();
    if (type === 'e') this.record.problem = __('Cell %1 holds the error %2.', reference, value);
    if (this.hasFormula && value === '' && type !== 'str') {
      this.record.problem = __(
        'The formula in cell %1 has no result. Open the file and save it again.',
        reference,
      );
    }
    if (value === '') return '';
    if (type === 's') return this.workbook.strings.get(Number(value));
    if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
    if (type !== 'n') return value;

    const text = numberText(value, this.workbook.formats[Number(style)] ?? '', this.workbook.startsIn1904);
    if (text.includes('.')) this.fractions?.add(text.replace('%', ''));
    return text;
  }

  /** Merged cells look as if each row had the value, and only the first has it. */
  private refuseMerged(range: string): void {
    const [first = 0, last = 0] = (range.match(/\d+/g) ?? []).map(Number);
    if (this.header && last > first && last > this.header.line) {
      throw new UserError('The cells %1 are merged. Give each row its own value.', range);
    }
  }
}
