import { buffer } from 'node:stream/consumers';
import type Fonts from './Fonts';
import { runsOf, wrap, type Run } from './typeset';

export interface Text {
  text: string;
  size?: number;
  isBold?: boolean;
  isMuted?: boolean;
}

/** `width` is a share of the row. */
export interface Cell {
  width: number;
  texts: readonly Text[];
  alignsEnd?: boolean;
}

interface Line extends Text {
  x: number;
  /** From the top of the row. */
  bottom: number;
}

const MARGIN = 48;
const GUTTER = 10;
const BODY_SIZE = 9;
const LEADING = 1.5;
const COLORS = { ink: '#1c1917', muted: '#57534e', rule: '#d6d3d1' };

/** Pages that are filled with rows of cells from the top, in any script. */
export class Sheet {
  /** Prints what each further page starts with, such as a table's heading. */
  onOverflow?: () => void;
  private paper = 'A4';
  private y = MARGIN;

  private constructor(
    private readonly fonts: Fonts,
    private readonly pdf: PDFKit.PDFDocument,
  ) {}

  /** The library is loaded here, because most processes never print. */
  static async create(fonts: Fonts, title: string): Promise<Sheet> {
    const { default: PDFDocument } = await import('pdfkit');
    return new Sheet(
      fonts,
      new PDFDocument({ autoFirstPage: false, bufferPages: true, info: { Title: title } }),
    );
  }

  newPage(paper = this.paper): void {
    this.paper = paper;
    this.pdf.addPage({ size: paper, margin: 0 });
    this.y = MARGIN;
  }

  skip(height: number): void {
    this.y += height;
  }

  /** A rule from this share of the width to the end. */
  rule(start = 0): void {
    const y = this.y + 6;
    this.pdf.moveTo(MARGIN + start * this.width, y).lineTo(MARGIN + this.width, y);
    this.pdf.lineWidth(0.5).stroke(COLORS.rule);
    this.y += 10;
  }

  /** A row is kept on one page unless it is taller than one. */
  row(cells: readonly Cell[]): void {
    const lines = this.arrange(cells).sort((a, b) => a.bottom - b.bottom);
    const height = lines.at(-1)?.bottom ?? 0;
    const end = this.pdf.page.height - MARGIN;
    if (this.y + height > end && height < end - MARGIN) this.overflow();
    let top = this.y;
    for (const line of lines) {
      if (top + line.bottom > end) {
        this.overflow();
        top = this.y - line.bottom + BODY_SIZE * LEADING;
      }
      this.draw(line, top + line.bottom);
    }
    this.y = top + height;
  }

  /** Closes the pages since the last call. If there are several, each gets a footer. */
  closePages(footerOf: (page: number, count: number) => string): void {
    const { start, count } = this.pdf.bufferedPageRange();
    for (let index = 0; count > 1 && index < count; index++) {
      this.pdf.switchToPage(start + index);
      const texts = [{ text: footerOf(index + 1, count), size: 8, isMuted: true }];
      for (const line of this.arrange([{ width: 1, texts, alignsEnd: true }])) {
        this.draw(line, this.pdf.page.height - MARGIN + 6 + line.bottom);
      }
    }
    this.pdf.flushPages();
  }

  finish(): Promise<Buffer> {
    this.pdf.end();
    return buffer(this.pdf);
  }

  private get width(): number {
    return this.pdf.page.width - 2 * MARGIN;
  }

  private overflow(): void {
    this.newPage();
    this.onOverflow?.();
  }

  private arrange(cells: readonly Cell[]): Line[] {
    let next = MARGIN;
    return cells.flatMap((cell) => {
      const start = next;
      next += cell.width * this.width;
      const end = next;
      let bottom = 0;
      const fits = (style: Text, text: string): boolean =>
        this.measure({ ...style, text }) <= end - start - GUTTER;
      return cell.texts
        .filter(({ text }) => text !== '')
        .flatMap((style) => wrap(style.text, (text) => fits(style, text)).map((text) => ({ ...style, text })))
        .map((line) => {
          bottom += (line.size ?? BODY_SIZE) * LEADING;
          return { ...line, bottom, x: cell.alignsEnd ? end - this.measure(line) : start };
        });
    });
  }

  private runs({ text, isBold }: Text): Run[] {
    return runsOf(text, (codePoint) => this.fonts.fontFor(codePoint, isBold ? 600 : 400));
  }

  private use({ font }: Run, { size = BODY_SIZE }: Text): PDFKit.PDFDocument {
    // pdfkit takes a fontkit font, though its types do not say so.
    return this.pdf.font(font as unknown as Buffer, String(font.postscriptName)).fontSize(size);
  }

  private measure(line: Text): number {
    return this.runs(line).reduce((width, run) => width + this.use(run, line).widthOfString(run.text), 0);
  }

  private draw(line: Line, bottom: number): void {
    const baseline = bottom - (line.size ?? BODY_SIZE) * 0.4;
    let x = line.x;
    this.pdf.fillColor(line.isMuted ? COLORS.muted : COLORS.ink);
    for (const run of this.runs(line)) {
      this.use(run, line).text(run.text, x, baseline, { lineBreak: false, baseline: 'alphabetic' });
      x += this.pdf.widthOfString(run.text);
    }
  }
}
