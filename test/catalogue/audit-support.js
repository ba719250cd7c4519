import { strToU8, zipSync } from 'fflate';

/** Breaks each line at spaces, and after hyphens, as mail programs and `fold -s` do. */
export function wrapped(text, width) {
  return text.replace(
    new RegExp(`(?![^\\n]{1,${width}}$)([^\\n]{1,${width}})(?: |(?<=[a-z]-))`, 'gm'),
    '$1\n',
  );
}

export const run = (text) => `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`;
export const paragraph = (content, properties = '') => `<w:p><w:pPr>${properties}</w:pPr>${content}</w:p>`;

export function docx(body, numbering) {
  const part = (root, xml) =>
    strToU8(
      `<w:${root} xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">${xml}</w:${root}>`,
    );
  return zipSync({
    'word/document.xml': part('document', `<w:body>${body}</w:body>`),
    ...(numbering && { 'word/numbering.xml': part('numbering', numbering) }),
  });
}
