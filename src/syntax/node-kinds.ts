/**
 * The rules of the grammar that become nodes. The others only lend their children. A rule `x_variant` makes a node of
 * kind `x`.
 */
export const NODE_KINDS = [
  'file', 'script', 'packageHeader', 'namespace', 'importDirective', 'path', 'wildcard', 'importAlias', 'name',

  'modifiers', 'modifier', 'contextParameters', 'annotation', 'bracketAnnotations', 'shortAnnotation', 'target', 'entry',
  'entryList', 'scalaStyle', 'scalaHead', 'targetList',

  'class', 'object', 'classObject', 'primaryConstructor', 'supertypes', 'supertype', 'delegation', 'classBody', 'enumBody',
  'enumEntry', 'entrySupertypes', 'initializer', 'secondaryConstructor', 'constructorCall', 'typeAlias', 'function', 'property',
  'accessor', 'explicitField', 'declaredField', 'value', 'delegate', 'declaredType', 'destructuring', 'parameters',
  'parameter', 'typeParameters', 'typeParameter', 'constraints', 'receiver',

  'type', 'userType', 'typeArguments', 'functionType', 'parenthesizedType', 'tupleType',

  'block', 'lambda', 'lambdaHeader', 'lambdaParameter', 'condition', 'if', 'when', 'whenSubject', 'whenBody', 'whenEntry',
  'whenCondition', 'try', 'catch', 'for', 'forHeader', 'loopVariable', 'while', 'doWhile', 'jump', 'labelledBlock',

  'expression', 'operand', 'operator', 'typeOperator', 'prefixOperator', 'postfixOperator', 'label', 'labelUse', 'reference',
  'literal', 'string', 'template', 'parenthesized', 'collection', 'objectLiteral', 'self', 'memberAccess',
  'callableReference', 'indices', 'trailingLambda', 'arguments', 'argument', 'spread', 'draftedArray', 'tuple', 'rootPackage',
  'constantPattern', 'anyPattern', 'tuplePattern', 'patternList',
] as const; // prettier-ignore

export type NodeKind = (typeof NODE_KINDS)[number];

/** Rules that put modifiers before a declaration. The declaration's node takes them in. */
export const DECLARING_RULES: ReadonlySet<string> = new Set(['member', 'member_ofEnum', 'local', 'scriptProperty']);

/** Brackets that are read with the rule of another. */
export const SHARED_CONTENT: Readonly<Record<string, string>> = { lambda: 'blockContent' };
