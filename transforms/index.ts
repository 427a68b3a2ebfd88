import type { Catalog } from '../src/rewrite/transform.js';
import { androidExtensions } from './android/android-extensions.js';
import { annotationArrays } from './annotations/annotation-arrays.js';
import { annotationModifiers } from './annotations/annotation-modifiers.js';
import { annotationOptions } from './annotations/annotation-options.js';
import { annotationRetention } from './annotations/annotation-retention.js';
import { classLiterals } from './annotations/class-literals.js';
import { namedArguments } from './annotations/named-arguments.js';
import { renamedAnnotations } from './annotations/renamed-annotations.js';
import { shortAnnotations } from './annotations/short-annotations.js';
import { useSiteTargets } from './annotations/use-site-targets.js';
import { bracketAnnotations } from './at-syntax/bracket-annotations.js';
import { localModifiers } from './at-syntax/local-modifiers.js';
import { prefixLabels } from './at-syntax/prefix-labels.js';
import { annotationChecks } from './checks/annotation-checks.js';
import { behaviourChecks } from './checks/behaviour-checks.js';
import { regexChecks } from './checks/regex-checks.js';
import { removedSyntax } from './checks/removed-syntax.js';
import { accessorSemicolons } from './declarations/accessor-semicolons.js';
import { anyOverrides } from './declarations/any-overrides.js';
import { backingFields } from './declarations/backing-fields.js';
import { companionImports } from './declarations/companion-imports.js';
import { companionObjects } from './declarations/companion-objects.js';
import { constructorKeyword } from './declarations/constructor-keyword.js';
import { enumEntries } from './declarations/enum-entries.js';
import { initBlocks } from './declarations/init-blocks.js';
import { keywordNames } from './declarations/keyword-names.js';
import { lateImports } from './declarations/late-imports.js';
import { lateinitVars } from './declarations/lateinit-vars.js';
import { namespaces } from './declarations/namespaces.js';
import { nothingTypes } from './declarations/nothing-types.js';
import { packageImports } from './declarations/package-imports.js';
import { parameterKeywords } from './declarations/parameter-keywords.js';
import { traits } from './declarations/traits.js';
import { typeParameters } from './declarations/type-parameters.js';
import { arrows } from './expressions/arrows.js';
import { enumTests } from './expressions/enum-tests.js';
import { functionExpressions } from './expressions/function-expressions.js';
import { ifValues } from './expressions/if-values.js';
import { lambdaParameters } from './expressions/lambda-parameters.js';
import { longSuffixes } from './expressions/long-suffixes.js';
import { referenceCalls } from './expressions/reference-calls.js';
import { tuples } from './expressions/tuples.js';
import { typeAssertions } from './expressions/type-assertions.js';
import { whenConditions } from './expressions/when-conditions.js';
import { whenPatterns } from './expressions/when-patterns.js';
import { FINDINGS } from './findings.js';
import { FIXES } from './fixes/index.js';
import { functionTypes } from './library/function-types.js';
import { generatedSequences } from './library/generated-sequences.js';
import { identityEquals } from './library/identity-equals.js';
import { lazyDelegates } from './library/lazy-delegates.js';
import { libraryImports } from './library/library-imports.js';
import { libraryNames } from './library/library-names.js';
import { unitValue } from './library/unit-value.js';

/** The transforms run in this order, which is roughly that in which the language changed. Checks come last. */
export const CATALOG: Catalog = {
  transforms: [
    namespaces,
    arrows,
    whenPatterns,
    tuples,
    longSuffixes,
    unitValue,
    lateImports,
    anyOverrides,
    companionObjects,
    companionImports,
    initBlocks,
    lambdaParameters,
    prefixLabels,
    bracketAnnotations,
    localModifiers,
    constructorKeyword,
    shortAnnotations,
    traits,
    keywordNames,
    enumEntries,
    useSiteTargets,
    namedArguments,
    annotationOptions,
    annotationRetention,
    annotationModifiers,
    renamedAnnotations,
    annotationArrays,
    classLiterals,
    typeAssertions,
    functionExpressions,
    typeParameters,
    backingFields,
    lateinitVars,
    parameterKeywords,
    whenConditions,
    accessorSemicolons,
    referenceCalls,
    identityEquals,
    enumTests,
    nothingTypes,
    ifValues,
    lazyDelegates,
    functionTypes,
    libraryNames,
    generatedSequences,
    libraryImports,
    packageImports,
    androidExtensions,
    annotationChecks,
    removedSyntax,
    regexChecks,
    behaviourChecks,
  ],
  fixes: FIXES,
  findings: FINDINGS,
};
