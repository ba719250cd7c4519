import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { breakLines, runsOf, subsetFile } from './typeface.js';

export interface TextStyle {
  size: number;
  colour?: string;
  bold?: boolean;
}

export const INK = '#181c22';
export const SOFT = '#59616c';
export const LEADING = 1.4;

// A4, in points.
const PAGE = { width: 595.28, height: 841.89 };
export const LEFT = 52;
export const WIDTH = PAGE.width - 2 * LEFT;
const TOP = 56;
const BOTTOM = PAGE.height - 64;

/** Pages that are filled from top to bottom. */
export class Pages {
  y = TOP;
  private readonly pdf: PDFKit.PDFDocument;

  constructor(title: string, creator: string, date: Date) {
    const info = { Title: title, Creator: creator, CreationDate: date };
    this.pdf = new PDFDocument({
      size: 'A4',
      margin: 0,
      bufferPages: true,
      lang: 'en',
      font: subsetFile('latin'),
      info,
    });
  }

  /** Starts a new page unless `height` fits on this one, and says whether it did. */
  makeRoom(height: number): boolean {
    if (this.y + height <= BOTTOM || this.y === TOP) return false;
    this.pdf.addPage();
    this.y = TOP;
    return true;
  }

  /** One line from `breakLines`, at the current height. The typeface has no bold, so its outline is stroked. */
  line(text: string, x: number, { size, colour = INK, bold = false }: TextStyle): void {
    let left = x;
    this.pdf.fontSize(size).fillColor(colour);
    if (bold) this.pdf.strokeColor(colour).lineWidth(size / 36);
    for (const run of runsOf(text)) {
      this.pdf.font(subsetFile(run.subset));
      this.pdf.text(run.text, left, this.y + size, {
        lineBreak: false,
        baseline: 'alphabetic',
        fill: true,
        stroke: bold,
      });
      left += this.pdf.widthOfString(run.text);
    }
  }

  shade(height: number, colour: string, left = LEFT, width = WIDTH): void {
    this.pdf.rect(left, this.y, width, height).fill(colour);
  }

  rule(): void {
    this.shade(0.4, '#c9ced4');
  }

  paragraph(text: string, style: TextStyle = { size: 9.5 }, gap = 6): void {
    for (const line of breakLines(text, WIDTH / style.size)) {
      this.makeRoom(style.size * LEADING);
      this.line(line, LEFT, style);
      this.y += style.size * LEADING;
    }
    this.y += gap;
  }

  section(title: string): void {
    this.y += 12;
    this.makeRoom(90);
    this.pdf.outline.addItem(title);
    this.paragraph(title, { size: 13, bold: true }, 4);
  }

  subsection(title: string): void {
    this.y += 4;
    this.makeRoom(64);
    this.paragraph(title, { size: 10, bold: true }, 3);
  }

  finish(footer: string): Promise<Buffer> {
    const { count } = this.pdf.bufferedPageRange();
    for (let page = 0; page < count; page++) {
      this.pdf.switchToPage(page);
      this.y = BOTTOM + 18;
      this.rule();
      this.y += 4;
      this.line(footer, LEFT, { size: 7.5, colour: SOFT });
      const number = `Page ${page + 1} of ${count}`;
      this.line(number, LEFT + WIDTH - this.pdf.widthOfString(number), { size: 7.5, colour: SOFT });
    }
    this.pdf.end();
    return buffer(this.pdf);
  }
}
