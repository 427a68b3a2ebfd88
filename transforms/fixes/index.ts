import type { Fix } from '../../src/rewrite/fix.js';
import { annotationPlaces } from './behaviour/annotation-places.js';
import { earlyConstants } from './behaviour/early-constants.js';
import { evaluationChecks } from './behaviour/evaluation-checks.js';
import { generatedCode } from './behaviour/generated-code.js';
import { nullExceptions } from './behaviour/null-exceptions.js';
import { rivalDeclarations } from './behaviour/rival-declarations.js';
import { nameCollisions } from './collisions/name-collisions.js';
import { delegates } from './conventions/delegates.js';
import { extensionValues } from './conventions/extension-values.js';
import { infixCalls } from './conventions/infix-calls.js';
import { operatorNames } from './conventions/operator-names.js';
import { operators } from './conventions/operators.js';
import { coroutines } from './coroutines/coroutines.js';
import { kotlinxCoroutines } from './coroutines/kotlinx-coroutines.js';
import { constants } from './declarations/constants.js';
import { dataClasses } from './declarations/data-classes.js';
import { inheritedMembers } from './declarations/inherited-members.js';
import { misplacedModifiers } from './declarations/misplaced-modifiers.js';
import { overrides } from './declarations/overrides.js';
import { packageFacades } from './declarations/package-facades.js';
import { properties } from './declarations/properties.js';
import { visibility } from './declarations/visibility.js';
import { changedCalls } from './library/changed-calls.js';
import { deprecations } from './library/deprecations.js';
import { javaTypes } from './library/java-types.js';
import { lazyMessages } from './library/lazy-messages.js';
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
import { exhaustiveWhen } from './restrictions/exhaustive-when.js';
import { inferredTypes } from './restrictions/inferred-types.js';
import { lostNames } from './restrictions/lost-names.js';
import { namedVarargs } from './restrictions/named-varargs.js';
import { openTailrec } from './restrictions/open-tailrec.js';
import { overrideNullability } from './restrictions/override-nullability.js';
import { reifiedIntersections } from './restrictions/reified-intersections.js';
import { safeCallResults } from './restrictions/safe-call-results.js';
import { stricterSyntax } from './restrictions/stricter-syntax.js';
import { strictness } from './restrictions/strictness.js';
import { unrelatedTypes } from './restrictions/unrelated-types.js';
import { conversions } from './types/conversions.js';
import { genericProperties } from './types/generic-properties.js';
import { implicitNothing } from './types/implicit-nothing.js';
import { nullAssertions } from './types/null-assertions.js';
import { nullableResults } from './types/nullable-results.js';
import { typeArguments } from './types/type-arguments.js';
import { typeBounds } from './types/type-bounds.js';
import { unsafeVariance } from './types/unsafe-variance.js';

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
