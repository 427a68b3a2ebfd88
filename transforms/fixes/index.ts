import type { Fix } from '../../src/rewrite/fix.js';
import { annotationPlaces } from './behaviour/annotation-places.js';
import { earlyConstants } from './behaviour/early-constants.js';
import { evaluationChecks } from './behaviour/evaluation-checks.js';
import { generatedCode } from './behaviour/generated-code.js';
import { nullExceptions } from './behaviour/null-exceptions.js';
import { rivalDeclarations } from './behaviour/rival-declarations.js';
import { nameCollisions } from './collisions/name-collisions.js';
import { coroutines } from './coroutines/coroutines.js';
import { kotlinxCoroutines } from './coroutines/kotlinx-coroutines.js';
import { constants } from './language/constants.js';
import { conversions } from './language/conversions.js';
import { dataClasses } from './language/data-classes.js';
import { delegates } from './language/delegates.js';
import { deprecations } from './language/deprecations.js';
import { exhaustiveWhen } from './language/exhaustive-when.js';
import { extensionValues } from './language/extension-values.js';
import { genericProperties } from './language/generic-properties.js';
import { implicitNothing } from './language/implicit-nothing.js';
import { infixCalls } from './language/infix-calls.js';
import { inheritedMembers } from './language/inherited-members.js';
import { lazyMessages } from './language/lazy-messages.js';
import { misplacedModifiers } from './language/misplaced-modifiers.js';
import { namedVarargs } from './language/named-varargs.js';
import { nullAssertions } from './language/null-assertions.js';
import { nullableResults } from './language/nullable-results.js';
import { operatorNames } from './language/operator-names.js';
import { operators } from './language/operators.js';
import { overrides } from './language/overrides.js';
import { packageFacades } from './language/package-facades.js';
import { properties } from './language/properties.js';
import { strictness } from './language/strictness.js';
import { typeArguments } from './language/type-arguments.js';
import { typeBounds } from './language/type-bounds.js';
import { unsafeVariance } from './language/unsafe-variance.js';
import { visibility } from './language/visibility.js';
import { changedCalls } from './library/changed-calls.js';
import { javaTypes } from './library/java-types.js';
import { movedNames } from './library/moved-names.js';
import { oldLibrary } from './library/old-library.js';
import { runtimeChecks } from './library/runtime-checks.js';
import { smallRanges } from './library/small-ranges.js';
import { arrayTypes } from './milestones/array-types.js';
import { inlineHints } from './milestones/inline-hints.js';
import { innerClasses } from './milestones/inner-classes.js';
import { interfaceRules } from './milestones/interface-rules.js';
import { looseForms } from './milestones/loose-forms.js';
import { oldScopes } from './milestones/old-scopes.js';
import { annotationRules } from './restrictions/annotation-rules.js';
import { deferredProperties } from './restrictions/deferred-properties.js';
import { enumRules } from './restrictions/enum-rules.js';
import { inferredTypes } from './restrictions/inferred-types.js';
import { lostNames } from './restrictions/lost-names.js';
import { openTailrec } from './restrictions/open-tailrec.js';
import { overrideNullability } from './restrictions/override-nullability.js';
import { reifiedIntersections } from './restrictions/reified-intersections.js';
import { safeCallResults } from './restrictions/safe-call-results.js';
import { stricterSyntax } from './restrictions/stricter-syntax.js';
import { unrelatedTypes } from './restrictions/unrelated-types.js';

/** Of the fixes that know an error, the first with a repair for it is asked. */
export const FIXES: readonly Fix[] = [
  coroutines,
  kotlinxCoroutines,
  nameCollisions,
  properties,
  operators,
  operatorNames,
  extensionValues,
  infixCalls,
  lazyMessages,
  deprecations,
  delegates,
  overrides,
  visibility,
  typeArguments,
  implicitNothing,
  namedVarargs,
  safeCallResults,
  nullAssertions,
  typeBounds,
  nullableResults,
  conversions,
  dataClasses,
  misplacedModifiers,
  inheritedMembers,
  exhaustiveWhen,
  constants,
  unsafeVariance,
  genericProperties,
  strictness,
  reifiedIntersections,
  deferredProperties,
  openTailrec,
  annotationRules,
  overrideNullability,
  unrelatedTypes,
  enumRules,
  lostNames,
  stricterSyntax,
  inferredTypes,
  inlineHints,
  innerClasses,
  interfaceRules,
  arrayTypes,
  oldScopes,
  looseForms,
  oldLibrary,
  movedNames,
  javaTypes,
  changedCalls,
  smallRanges,
  runtimeChecks,
  annotationPlaces,
  nullExceptions,
  earlyConstants,
  rivalDeclarations,
  generatedCode,
  evaluationChecks,
  packageFacades,
];
