// What the walks through supertypes and receivers ask of the file that they are in.
import type { Sought } from '../definitions/declaration-index.js';
import type { Declared, KotlinFile } from '../definitions/declared.js';
import type { Node } from '../syntax/node.js';

/** A class that could not be read. */
export interface Unread {
  /** `any` stands for a receiver whose type only the compiler knows. */
  readonly origin: 'platform' | 'library' | 'any';
  readonly name?: string;
  /** Its qualified name, where an import or the code spells that out. */
  readonly path?: string;
}

export type Class = Declared | Unread;

export const isUnread = (type: Class): type is Unread => 'origin' in type;

export interface Lookup {
  readonly file: KotlinFile;
  /** Whether the file imports from anything but the platform and its own project. */
  readonly importsLibrary: boolean;
  of(file: KotlinFile): Lookup;
  /** The class that a type's name, simple or dotted, stands for. */
  classNamed(name: string, place: Node): Class;
  /** What has this qualified name. Of several, as separate modules can have, the nearest comes first. */
  declaredAs(qualifiedName: string, sought?: Sought): Iterable<Declared>;
  /** The declarations with this name that may take a lambda with a receiver. */
  takersOfLambdas(name: string): Iterable<Declared>;
  mayBeDeclared(name: string): boolean;
}
