import type { Release } from '../kotlin-version.js';
import type { NodeKind } from '../syntax/node-kinds.js';
import type { Node } from '../syntax/node.js';
import type { Span, Token } from '../syntax/tokens/tokens.js';
import type { CompileError, FileFacts, ResolvedCall, Sym, Type } from './facts.js';
import type { Doubtful, Edit, Example, Note, Rewrite, Rule, SourceFile } from './transform.js';

/** What a fix may know about a file of the project. */
export interface CompiledFile extends SourceFile, FileFacts {
  readonly path: string;
  readonly project: CompiledProject;
  /** The type of the expression that has exactly this span. */
  typeAt(span: Span): Type | undefined;
  /** The call or variable whose name or operator is this token. */
  callAt(name: Span): ResolvedCall | undefined;
  /** The outermost node of these kinds, or of any, that has exactly this span. */
  nodeAt(span: Span, ...kinds: readonly NodeKind[]): Node | undefined;
  /** The innermost node with the first token at or after an offset, such as an error's start or a call's name. */
  nodeFrom(offset: number): Node;
  symbolOf(declaration: Node): Sym | undefined;
  /** The token that stood at an offset before the run. */
  originalAt(offset: number): Token;
  /** Makes a rewrite of this file. */
  rewrite(...edits: readonly (Edit | readonly Edit[])[]): FileRewrite;
}

export interface CompiledProject {
  readonly files: readonly CompiledFile[];
  /** What the builds and the command line pass to the compiler. */
  readonly flags: readonly string[];
  /** The compiler plug-ins and code generators that the builds apply, and that this run does not. */
  readonly unavailablePlugIns: readonly string[];
  /** Where the project's Kotlin declares a symbol. */
  declarationOf(symbol: Sym | undefined): Declaration | undefined;
  /** The version that the builds give a dependency whose `group:artifact` matches. */
  readonly declaredVersionOf: (artifact: RegExp) => string | undefined;
}

export interface Declaration {
  readonly file: CompiledFile;
  readonly node: Node;
}

export interface FileRewrite extends Rewrite {
  readonly file: CompiledFile;
  /** Offsets at which no other rewrite of the round may start, as each would judge its parentheses by the old text. */
  readonly reserved?: readonly number[];
  /** Names that it writes for the library's. It is undone if one turns out to mean the project's own. */
  readonly libraryNames?: readonly string[];
  /** Names that it writes for the project's. It is undone if a getter of Java's takes one. */
  readonly ownNames?: readonly string[];
  /** It picks the type of the expression around it, and is undone if that type does not fit there. */
  readonly picksType?: boolean;
  /** Its imports give calls back to the library that had them. Any other is undone if it takes a call from the project. */
  readonly restoresCallees?: boolean;
  /** As `provesOld` of a fix, for one that also mends later code. */
  readonly provesOld?: boolean;
}

/** Rewrites of one or more files, applied together or not at all. */
export type Repair = FileRewrite | readonly FileRewrite[];

/** A place that needs a change though the compiler has no error for it. */
export interface Proposal extends Doubtful {
  readonly cause: Span;
  /** The ways to make it, the best first. */
  readonly repairs: readonly Repair[];
}

/** A function or property of the old library. While it is in use, a stand-in gives the compiler its old types. */
export interface FormerFunction {
  /** Its Kotlin signature, with the type of its result. */
  readonly old: string;
  /** By default, one that every file imports. */
  readonly package?: string;
  /** What takes its place, in terms of `this` and the parameters. Absent if nothing does. */
  readonly now?: string;
  readonly imports?: readonly string[];
  /** What a person must know or do. With `now` it is a `changed-behaviour`, and without, a `removed-library`. */
  readonly note?: string;
  /** Only the classes of Java had it, so it passed over an implicit receiver of any other. */
  readonly isOfJava?: boolean;
  /** `now` is meant to put off the evaluation of an argument. */
  readonly isLazy?: boolean;
  /** Kotlin 1.0 or a later one had it, so a call of it does not show that code is older. */
  readonly isRecent?: boolean;
  /** For a file that is known to be of the releases in which it did something else. */
  readonly except?: Pick<FormerFunction, 'now' | 'note'> & ({ readonly before: Release } | { readonly from: Release });
}

export interface Fix extends Rule {
  readonly example?: Example;
  /** Only Kotlin before 1.0 took what it mends. */
  readonly provesOld?: boolean;
  /** The names of the diagnostics that `mend` is asked about. */
  readonly errors?: readonly string[];
  /** The ways to mend an error, the best first. The next is tried if one may not be applied, or does not compile. */
  mend?(error: CompileError, file: CompiledFile): Iterable<Repair>;
  /** Looks at a whole file, for what gives no error. */
  run?(file: CompiledFile): Iterable<Proposal | Note>;
  /** It changes where declarations can be seen or what they take, so a step is undone if a call then goes elsewhere. */
  readonly movesDeclarations?: boolean;
  /** Its steps get a round to themselves, as other fixes would blur what they tell apart. */
  readonly goesFirst?: boolean;
  /** Whether a call meant a function that is gone, though the compiler sees another. No other fix may mend its errors. */
  owns?(call: ResolvedCall, file: CompiledFile): boolean;
  readonly formerFunctions?: readonly FormerFunction[];
}
