// Leads from classes and stack frames back to the project's sources.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { groupedBy } from '../collections.js';
import { packageIn } from '../definitions/sources.js';
import { memoized } from '../lazy.js';
import { qualifierOf } from '../syntax/parts/header.js';
import type { Frame } from './events.js';
import { expandInlined } from './inlined-lines.js';

/** A Kotlin or Java file as it was compiled. */
export interface Source {
  readonly path: string;
  readonly text: string;
  /** The qualified names of its classes, with the offsets of their declarations. */
  readonly classes: ReadonlyMap<string, number>;
}

/** A line of a compiled text. */
export interface SourceLine {
  readonly source: Source;
  readonly line: number;
}

export function javaSource(path: string, text: string): Source {
  const prefix = packageIn(text).replace(/.$/, '$&.');
  const declarations = [...text.matchAll(/^[^\n/*"]*?\b(?:class|enum|record)\s+([\p{L}\d_$]+)/gmu)];
  return { path, text, classes: new Map(declarations.reverse().map(({ 1: name, index }) => [prefix + name, index])) };
}

const outermost = (className: string): string => className.replace(/\$.*/, '');

/** The sources of one folder of classes. */
export class Sources {
  private readonly byClass: ReadonlyMap<string, Source>;
  private readonly byFileName: ReadonlyMap<string, Source[]>;

  constructor(
    sources: readonly Source[],
    private readonly folder: string,
  ) {
    this.byClass = new Map(sources.flatMap((source) => [...source.classes.keys()].map((name) => [name, source])));
    this.byFileName = groupedBy(sources, ({ path, text }) => `${packageIn(text)} ${posix.parse(path).name}`);
  }

  /** The binary names of the classes, sorted. */
  get classNames(): string[] {
    const files = readdirSync(this.folder, { recursive: true, encoding: 'utf8' });
    return files
      .filter((file) => file.endsWith('.class'))
      .map((file) => file.slice(0, -'.class'.length).replace(/[\\/]/g, '.'))
      .sort();
  }

  ofClass(className: string): Source | undefined {
    return this.byClass.get(className) ?? this.byClass.get(outermost(className));
  }

  /** Where a test is declared, or else its class. */
  offsetOf(source: Source, className: string, method: string): number {
    const start = source.classes.get(className.replaceAll('$', '.')) ?? source.classes.get(outermost(className)) ?? 0;
    const name = method.replace(/[[(].*/, '');
    const heads = [`fun ${name}(`, `fun \`${name}\``, `void ${name}(`].map((head) => source.text.indexOf(head, start));
    return heads.find((offset) => offset >= 0) ?? start;
  }

  /** The project's lines that a stack passes, the innermost first. */
  linesOf(frames: readonly Frame[]): SourceLine[] {
    return frames
      .filter((frame) => this.ofFrame(frame))
      .flatMap((frame) => expandInlined(frame, this.classFile(frame.className)))
      .flatMap((frame) => {
        const source = this.ofFrame(frame);
        return source && frame.line > 0 ? [{ source, line: frame.line }] : [];
      });
  }

  private ofFrame({ className, file }: Frame): Source | undefined {
    const namesakes = this.byFileName.get(`${qualifierOf(className)} ${posix.parse(file).name}`);
    const fitting = namesakes?.filter(({ path }) => posix.extname(path).toLowerCase() === posix.extname(file));
    return fitting?.find((source) => source === this.ofClass(className)) ?? fitting?.[0];
  }

  private readonly classFile = memoized((className: string) => {
    const file = join(this.folder, `${className.replaceAll('.', '/')}.class`);
    return existsSync(file) ? readFileSync(file) : undefined;
  });
}

/** The folder that a file's package counts from. Older builds took resources from there too. */
export function sourceRootOf({ path, text }: Source): string {
  const [folder, packageFolder] = [`/${posix.dirname(path)}`, `/${packageIn(text).replaceAll('.', '/')}`];
  const root = folder.endsWith(packageFolder) ? folder.slice(0, -packageFolder.length) : folder;
  return (/^.*?\/src\/\w+\/(kotlin|java)(?=\/|$)/.exec(folder)?.[0] ?? root).slice(1);
}
