import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { breakLines, runsOf, subsetFile } from './typeface.js';

export interface TextStyle {
  size: number;
  colour?: string;
  bold?: boolean;
}

interface Heading {
  height: number;
  draw(): void;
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
  /** Headings wait for what follows them, so that none is left at the foot of a page. */
  private headings: Heading[] = [];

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

  /** Starts a new page unless `height` fits on this one, below any headings that wait, and says whether it did. */
  makeRoom(height: number): boolean {
    const headings = this.headings.splice(0);
    const needed = headings.reduce((sum, heading) => sum + heading.height, height);
    const isFull = this.y + needed > BOTTOM && this.y !== TOP;
    if (isFull) {
      this.pdf.addPage();
      this.y = TOP;
    }
    for (const heading of headings) heading.draw();
    return isFull;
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
    this.heading(title, { size: 13, bold: true }, [12, 4], () => this.pdf.outline.addItem(title));
  }

  subsection(title: string): void {
    this.heading(title, { size: 10, bold: true }, [4, 3]);
  }

  private heading(
    title: string,
    style: TextStyle,
    [above, below]: [number, number],
    onDraw?: () => void,
  ): void {
    const lines = breakLines(title, WIDTH / style.size).length;
    this.headings.push({
      height: above + lines * style.size * LEADING + below,
      draw: () => {
        if (this.y !== TOP) this.y += above;
        onDraw?.();
        this.paragraph(title, style, below);
      },
    });
  }

  finish(footer: string): Promise<Buffer> {
    this.makeRoom(0);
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
