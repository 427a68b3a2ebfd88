/** A declaration up to its `;` or through its body, which is folded to `{}`. */
export interface Chunk {
  readonly text: string;
  readonly body: string;
}

const COMMENT_OR_LITERAL =
  /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|"(?:[^"\\\r\n]|\\.)*"?|'(?:[^'\\\r\n]|\\.)*'?/g;

/** The top-level declarations of a Java file, without comments, and with each literal as 0. */
export const topChunksOf = (java: string): Chunk[] =>
  chunksOf(java.replace(COMMENT_OR_LITERAL, (text) => (text.startsWith('/') ? ' ' : '0')));

export function chunksOf(code: string): Chunk[] {
  const chunks: Chunk[] = [];
  const squeezed = (text: string): string => text.replace(/\s+/g, ' ').trim();
  let [start, bodyStart, braces, parentheses] = [0, 0, 0, 0];
  for (const { 0: mark, index } of code.matchAll(/[(){};]/g)) {
    if (braces === 0 && (mark === '(' || mark === ')')) parentheses += mark === '(' ? 1 : -1;
    if (parentheses > 0) continue;
    if (mark === '{' && braces++ === 0) bodyStart = index;
    if (mark === '}' && braces > 0 && --braces === 0) {
      const head = squeezed(code.slice(start, bodyStart));
      // The braces of `String[] a() default {};` are a value, and the declaration goes on.
      if (/\bdefault$/.test(head)) continue;
      chunks.push({ text: `${head}{}`, body: code.slice(bodyStart + 1, index) });
      start = index + 1;
    }
    if (mark === ';' && braces === 0) {
      chunks.push({ text: squeezed(code.slice(start, index + 1)), body: '' });
      start = index + 1;
    }
  }
  return chunks;
}
