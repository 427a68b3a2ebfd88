export const enum Char {
  Tab = 9,
  LineFeed = 10,
  FormFeed = 12,
  Return = 13,
  Space = 32,
  Bang = 33,
  Quote = 34,
  Dollar = 36,
  Apostrophe = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Dot = 46,
  Slash = 47,
  Question = 63,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Backtick = 96,
  OpenBrace = 123,
  CloseBrace = 125,
  NoBreakSpace = 0xa0,
  ByteOrderMark = 0xfeff,
}

export const isDigit = (char: number): boolean => char >= 48 && char <= 57;

export const isLineBreak = (char: number): boolean => char === Char.LineFeed || char === Char.Return;

/** Nearly all beyond ASCII counts, because a file in an unknown code page has letters at any value. */
export const isLetter = (char: number): boolean =>
  (char >= 97 && char <= 122) ||
  (char >= 65 && char <= 90) ||
  char === 95 ||
  (char >= 0x80 && char !== Char.NoBreakSpace && char !== Char.ByteOrderMark);

export const isWordPart = (char: number): boolean => isLetter(char) || isDigit(char) || char === Char.Dollar;

export const startsName = (char: number): boolean => isLetter(char) || char === Char.Backtick;
