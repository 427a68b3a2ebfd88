// The comments of each kind of build file. Strings are matched too, so that nothing in them opens a comment.

const XML = /(?<comment><!--[^]*?(?:-->|$))/g;
const PROPERTIES = /"[^"\n]*"|(?<comment>^[ \t]*!.*|(?<!\S)(?:#|\/\/).*)/gm;
const TOML = /"(?:\\.|[^"\\\n])*"?|'[^'\n]*'|(?<comment>#.*)/g;
const GROOVY =
  /("""|'{3})[^]*?\1|(["'])(?:\\.|(?!\2)[^\\\n])*\2?|(?<comment>\/\*[^]*?(?:\*\/|$)|(?<!\b(?:https?|file):)\/\/.*)/g;
/** Only the start of a block comment is matched, as they nest. */
const KOTLIN = /"""[^]*?"{3,}|(["'])(?:\\.|(?!\1)[^\\\n])*\1?|(?<comment>\/\*|\/\/.*)/g;

const BY_EXTENSION: Readonly<Record<string, RegExp>> = { xml: XML, toml: TOML, gradle: GROOVY, kts: KOTLIN };

export const blanked = (text: string): string => text.replace(/./g, ' ');

/** Comments and a byte-order mark become blanks, so that offsets hold. */
export function blankComments(path: string, source: string): string {
  const text = source.replace(/^\uFEFF/, ' ');
  const pattern = new RegExp(BY_EXTENSION[path.replace(/.*\./, '')] ?? PROPERTIES);
  let result = '';
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (!match.groups?.comment) continue;
    if (match[0] === '/*') pattern.lastIndex = endOfNestedComment(text, match.index);
    result += text.slice(result.length, match.index) + blanked(text.slice(match.index, pattern.lastIndex));
  }
  return result + text.slice(result.length);
}

function endOfNestedComment(text: string, start: number): number {
  let depth = 0;
  for (const { 0: mark, index } of text.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += mark === '/*' ? 1 : -1;
    if (depth === 0) return start + index + mark.length;
  }
  return text.length;
}
