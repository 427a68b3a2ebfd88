// What the compiler knows of a project, as fixes see it.
import type { Span } from '../syntax/tokens/tokens.js';

export interface Type {
  /** The qualified name of a class, or the name of a type parameter. Intersections and captured types have none. */
  readonly name: string | undefined;
  readonly isNullable: boolean;
  /** From Java, so it may or may not be null. */
  readonly isPlatform: boolean;
  readonly isError: boolean;
  readonly symbol: Sym | undefined;
  /** What a type that is no class is known to be. */
  readonly bounds: readonly Type[];
  /** A star is undefined. */
  readonly arguments: readonly (Type | undefined)[];
  /** For each argument, `IN`, `OUT`, `STAR` or `INVARIANT`. */
  readonly variances: readonly string[];
}

export interface Parameter {
  readonly name: string;
  readonly type: Type | undefined;
  readonly isVararg: boolean;
  readonly hasDefault: boolean;
}

/** A declaration of the project or of a library. */
export interface Sym {
  /** `function`, `constructor`, `lambda`, `property`, `parameter`, `typeParameter`, `class`, `interface`, `object` and others. */
  readonly kind: string;
  readonly name: string;
  readonly qualifiedName: string;
  /** Where the project's Kotlin declares it. */
  readonly place: (Span & { readonly path: string }) | undefined;
  readonly isJava: boolean;
  /** A property that the compiler makes of a getter of Java's. */
  readonly isJavaGetter: boolean;
  readonly isAbstract: boolean;
  readonly isInline: boolean;
  readonly visibility: string;
  readonly receiver: Type | undefined;
  /** Of a variable, or of a function's result. */
  readonly type: Type | undefined;
  readonly typeParameters: readonly Sym[];
  readonly parameters: readonly Parameter[];
  /** Of a class, or the bounds of a type parameter. */
  readonly supertypes: readonly Type[];
  /** Which of `equals`, `hashCode` and `toString` a class declares. */
  readonly overridesOfAny: readonly string[];
  /** What a member of the project overrides directly. */
  readonly overridden: readonly Sym[];
  /** For a top-level extension of the project, those of its name that every file imported by 1.0. */
  readonly namesakes: readonly Sym[];
  /** From the `ReplaceWith` of its deprecation. */
  readonly replaceWith: string | undefined;
  readonly imports: readonly string[];
  /** For a stand-in of the old library, the signature of its row. */
  readonly formerRow: string | undefined;
}

/** A call, or the use of a variable. Operators, loops and delegates make calls too. */
export interface ResolvedCall extends Span {
  readonly name: string;
  readonly nameStart: number;
  /** If it is not resolved, the one candidate that came near. */
  readonly symbol: Sym | undefined;
  readonly isResolved: boolean;
  readonly type: Type | undefined;
  readonly receiver: Type | undefined;
  /** For each argument, where it ends and the parameter that it goes to. */
  readonly arguments: readonly { readonly end: number; readonly parameter: string }[];
  readonly typeArguments: readonly (Type | undefined)[];
  /** With no receiver written, the types of `this` from the inside out. */
  readonly implicitReceivers: readonly Type[];
}

/** Its span is what the compiler would underline. */
export interface CompileError extends Span {
  readonly path: string;
  /** The name of the diagnostic, such as `UNRESOLVED_REFERENCE`. */
  readonly name: string;
  readonly message: string;
  /** The whole expression or declaration. */
  readonly element: Span;
  /** The parameters of the message, by their kind. */
  readonly symbols: readonly Sym[];
  readonly types: readonly Type[];
  readonly words: readonly string[];
}

export interface FileFacts {
  readonly errors: readonly CompileError[];
  readonly calls: readonly ResolvedCall[];
  readonly expressions: readonly (Span & { readonly type: Type })[];
  readonly declarations: readonly Sym[];
  /** The imports that only the stand-ins resolve, a star as `path.*`, and their classes that are used without one. */
  readonly formerImports: readonly string[];
}

/** By the path of the file in its project. */
export type Facts = ReadonlyMap<string, FileFacts>;
