import { createHash } from 'node:crypto';
import { BASE_STYLE } from './base-style.ts';
import { html, type Markup } from './markup.ts';

export interface Page {
  title: string;
  body: Markup;
  /** Follows the base stylesheet. Like `script`, it is written out unescaped, so it must hold no student's text. */
  style?: string;
  /** Runs once the body is parsed. */
  script?: string;
}

const hashSource = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** A whole document. Its policy blocks every request, and `style` and `on…` attributes too: use classes and listeners. */
export function renderPage({ title, body, style = '', script }: Page): string {
  const stylesheet = BASE_STYLE + style;
  const policy = [
    "default-src 'none'",
    `style-src ${hashSource(stylesheet)}`,
    ...(script ? [`script-src ${hashSource(script)}`] : []),
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${html`<title>${title}</title>`}
<style>${stylesheet}</style>
</head>
<body>
${body}${script ? `\n<script>${script}</script>` : ''}
</body>
</html>
`;
}
