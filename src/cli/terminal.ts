import { colours, type Colours } from '../report/colours.js';

export const COLOUR_CHOICES = ['always', 'never', 'auto'] as const;
export type ColourChoice = (typeof COLOUR_CHOICES)[number];

export const ExitCode = { Done: 0, WorkLeft: 1, Failed: 2, Interrupted: 130 } as const;

export function coloursFor(stream: { readonly isTTY?: boolean }, choice: ColourChoice | false = 'auto'): Colours {
  const isWelcome = !!stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return colours(choice === 'always' || (choice === 'auto' && isWelcome));
}

export function say(lines: readonly string[], stream: NodeJS.WriteStream = process.stderr): void {
  if (lines.length > 0) stream.write(`${lines.join('\n')}\n`);
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}
