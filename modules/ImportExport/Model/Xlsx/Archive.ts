import type { Readable } from 'node:stream';
import type { Entry, ZipFile } from 'yauzl';
import { UserError } from '#framework/error';
import { MAX_RECORD_MB } from '../source';

const MAX_PARTS = 10_000;
const MEGABYTE = 1024 * 1024;

/** Names have no namespace prefix. `text` is what stood right before the closing tag. */
export interface XmlListener {
  open?(name: string, attributes: Readonly<Record<string, string | undefined>>): void;
  close?(name: string, text: string): void;
}

export function notAWorkbook(): UserError {
  return new UserError(
    'The file is damaged, or is an archive and no Excel workbook. Save it as CSV or XLSX.',
  );
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The XML parts of a workbook, each read as a stream. */
export class Archive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  static async open(path: string, maxMegabytes: number): Promise<Archive> {
    const { default: yauzl } = await import('yauzl');
    const zip = await yauzl.openPromise(path, { autoClose: false }).catch(() => undefined);
    if (!zip) throw notAWorkbook();
    const entries = new Map<string, Entry>();
    let size = 0;
    try {
      if (zip.entryCount > MAX_PARTS) throw notAWorkbook();
      for await (const entry of zip.eachEntry()) {
        entries.set(entry.fileName.toLowerCase(), entry);
        // A part that unpacks to more than it declares ends its stream with an error.
        size += entry.uncompressedSize;
      }
      if (size > maxMegabytes * MEGABYTE) {
        throw new UserError('Unpacked, the workbook is larger than %1 MB. Split it.', maxMegabytes);
      }
    } catch (error) {
      zip.close();
      throw error instanceof UserError ? error : notAWorkbook();
    }
    return new Archive(zip, entries);
  }

  /** Pauses after each piece of the part, so that the caller can take what the listener has gathered. */
  async *stream(part: string, listener: XmlListener): AsyncGenerator<void> {
    const { SaxesParser } = await import('saxes');
    const entry = this.entries.get(part.toLowerCase());
    if (!entry) throw notAWorkbook();
    const parser = new SaxesParser();
    let text = '';
    let sinceTag = 0;
    parser.on('opentag', ({ name, attributes }) => {
      text = '';
      sinceTag = 0;
      listener.open?.(localName(name), attributes);
    });
    parser.on('text', (piece) => (text += piece));
    parser.on('cdata', (piece) => (text += piece));
    parser.on('closetag', ({ name }) => listener.close?.(localName(name), text));

    const decoder = new TextDecoder();
    try {
      const bytes: Readable = await this.zip.openReadStreamPromise(entry);
      for await (const chunk of bytes as AsyncIterable<Buffer>) {
        sinceTag += chunk.length;
        if (sinceTag > MAX_RECORD_MB * MEGABYTE) throw notAWorkbook();
        parser.write(decoder.decode(chunk, { stream: true }));
        yield;
      }
      parser.close();
    } catch (error) {
      const isOfTheMachine = error instanceof Error && 'syscall' in error;
      throw error instanceof UserError || isOfTheMachine ? error : notAWorkbook();
    }
  }

  async read(part: string, listener: XmlListener): Promise<void> {
    const pieces = this.stream(part, listener);
    while (!(await pieces.next()).done);
  }

  close(): void {
    this.zip.close();
  }
}
