import { createHash } from 'node:crypto';
import { NOTICE } from '../digest/identification.js';
import { Markup, piecewise, type Content, type Pieces } from '../markup.js';

export interface Page {
  suite: { name: string; version: string };
  title: string;
  masthead: string;
  /** The links to its sections. */
  nav: Content;
  main: Content | Pieces;
  style: string;
  /** The script, which starts without waiting for the data blocks that it reads. */
  script?: { code: string; data: Pieces };
}

/** One file, whose policy lets it use nothing but its own style and script. */
export function* htmlDocument({ suite, title, masthead, nav, main, style, script }: Page): Generator<string> {
  const policy = [
    "default-src 'none'",
    ...(script ? [`script-src ${hashSource(script.code)}`] : []),
    `style-src ${hashSource(style)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];

  const pieces = piecewise`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="generator" content="${suite.name} ${suite.version}">
      <title>${title}</title>
      <link rel="icon" href="data:,">
      <style>${new Markup(style)}</style>
    </head>
    <body>
      <header class="masthead">
        <p><b>${masthead}</b> <span>3GPP ProSe UE-to-network relay</span></p>
        <nav aria-label="Sections">${nav}</nav>
      </header>
      <main>
        ${main}
      </main>
      <footer>${suite.name} ${suite.version}. ${NOTICE}</footer>
      ${script && piecewise`<script type="module" async>${new Markup(script.code)}</script>\n${script.data}`}
    </body>
    </html>\n`;
  for (const { source } of pieces) yield source;
}

/** Lets this inline script or style through a content security policy. */
function hashSource(code: string): string {
  return `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
}
