import { posix } from 'node:path';
import { Spool } from '../../Api/Spool';
import type { Archive, XmlListener } from './Archive';

const STRINGS_IN_MEMORY = 50_000;
const SHORT_STRING = 100;

/** The built-in formats that change what a number means. */
function builtInFormat(id: number): string {
  if (id === 9 || id === 10) return '0%';
  const isDate =
    (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58 && id !== 48 && id !== 49);
  return isDate ? 'yyyy' : '';
}

/** Gathers the runs of a string, without its phonetic reading. */
export class RichText implements XmlListener {
  private text = '';
  private isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    if (name === 't' && !this.isPhonetic) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text
      .replace(/_x([\da-fA-F]{4})_/g, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)))
      .replace(/\r{0,2}\n|\r/g, '\n');
  }
}

/** A workbook keeps all of its text in one list, which may be larger than memory should be. */
export class SharedStrings {
  private readonly first: (string | undefined)[] = [];
  private readonly spool = new Spool();

  add(text: string): void {
    const index = this.spool.add(Buffer.from(text));
    if (index < STRINGS_IN_MEMORY && text.length <= SHORT_STRING) this.first[index] = text;
  }

  get(index: number): string {
    return this.first[index] ?? this.spool.get(index).toString();
  }

  close(): void {
    this.spool.close();
  }
}

export interface Workbook {
  sheets: { name: string; part: string; isHidden: boolean }[];
  /** The number format of each cell style. */
  formats: string[];
  startsIn1904: boolean;
  strings: SharedStrings;
}

async function relationsOf(
  archive: Archive,
  part: string,
): Promise<{ id: string; type: string; part: string }[]> {
  const folder = posix.dirname(`/${part}`);
  const relations: { id: string; type: string; part: string }[] = [];
  await archive.read(posix.join(folder, '_rels', `${posix.basename(part)}.rels`).slice(1), {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      relations.push({ id: Id, type: posix.basename(Type), part: posix.resolve(folder, Target).slice(1) });
    },
  });
  return relations;
}

async function readFormats(archive: Archive, part: string): Promise<string[]> {
  const custom = new Map<string, string>();
  const formats: string[] = [];
  let section = '';
  await archive.read(part, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) section = name;
      // Quoted text, colours, currencies and padding say nothing about the value.
      if (name === 'numFmt' && section === 'numFmts') {
        custom.set(numFmtId, formatCode.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ''));
      }
      if (name === 'xf' && section === 'cellXfs') {
        formats.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
      }
    },
  });
  return formats;
}

async function readStrings(archive: Archive, part: string, strings: SharedStrings): Promise<void> {
  const rich = new RichText();
  await archive.read(part, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === 'si' ? strings.add(rich.take()) : rich.close(name, text)),
  });
}

export async function readWorkbook(archive: Archive, strings: SharedStrings): Promise<Workbook> {
  const main = (await relationsOf(archive, '')).find(({ type }) => type === 'officeDocument')?.part ?? '';
  const relations = await relationsOf(archive, main);
  const workbook: Workbook = { sheets: [], formats: [], startsIn1904: false, strings };
  await archive.read(main, {
    open(tag, attributes) {
      if (tag === 'workbookPr') workbook.startsIn1904 ||= /^(1|true)$/.test(attributes['date1904'] ?? '');
      if (tag !== 'sheet') return;
      const { name = '', state = 'visible' } = attributes;
      const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
      const relation = relations.find((candidate) => candidate.id === id && candidate.type === 'worksheet');
      if (relation) workbook.sheets.push({ name, part: relation.part, isHidden: state !== 'visible' });
    },
  });
  for (const { type, part } of relations) {
    if (type === 'styles') workbook.formats = await readFormats(archive, part);
    if (type === 'sharedStrings') await readStrings(archive, part, strings);
  }
  return workbook;
}
