import type { Catalog } from '../src/rewrite/transform.js';
import { accessorSemicolons } from './accessor-semicolons.js';
import { annotationArrays } from './annotation-arrays.js';
import { annotationChecks } from './annotation-checks.js';
import { annotationModifiers } from './annotation-modifiers.js';
import { annotationOptions } from './annotation-options.js';
import { anyOverrides } from './any-overrides.js';
import { backingFields } from './backing-fields.js';
import { bracketAnnotations } from './bracket-annotations.js';
import { classLiterals } from './class-literals.js';
import { companionObjects } from './companion-objects.js';
import { constructorKeyword } from './constructor-keyword.js';
import { enumEntries } from './enum-entries.js';
import { enumTests } from './enum-tests.js';
import { FINDINGS } from './findings.js';
import { functionExpressions } from './function-expressions.js';
import { identityEquals } from './identity-equals.js';
import { ifValues } from './if-values.js';
import { initBlocks } from './init-blocks.js';
import { keywordNames } from './keyword-names.js';
import { lambdaParameters } from './lambda-parameters.js';
import { lateImports } from './late-imports.js';
import { lazyDelegates } from './lazy-delegates.js';
import { libraryImports } from './library-imports.js';
import { libraryNames } from './library-names.js';
import { localModifiers } from './local-modifiers.js';
import { namedArguments } from './named-arguments.js';
import { nothingTypes } from './nothing-types.js';
import { packageImports } from './package-imports.js';
import { parameterKeywords } from './parameter-keywords.js';
import { prefixLabels } from './prefix-labels.js';
import { referenceCalls } from './reference-calls.js';
import { regexChecks } from './regex-checks.js';
import { removedSyntax } from './removed-syntax.js';
import { renamedAnnotations } from './renamed-annotations.js';
import { shortAnnotations } from './short-annotations.js';
import { traits } from './traits.js';
import { tuples } from './tuples.js';
import { typeAssertions } from './type-assertions.js';
import { typeParameters } from './type-parameters.js';
import { useSiteTargets } from './use-site-targets.js';
import { whenConditions } from './when-conditions.js';

/** The transforms run in this order, which is roughly that in which the language changed. Checks come last. */
export const CATALOG: Catalog = {
  transforms: [
    tuples,
    lateImports,
    anyOverrides,
    companionObjects,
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
    annotationModifiers,
    renamedAnnotations,
    annotationArrays,
    classLiterals,
    typeAssertions,
    functionExpressions,
    typeParameters,
    backingFields,
    parameterKeywords,
    whenConditions,
    accessorSemicolons,
    referenceCalls,
    identityEquals,
    enumTests,
    nothingTypes,
    ifValues,
    lazyDelegates,
    libraryNames,
    libraryImports,
    packageImports,
    annotationChecks,
    removedSyntax,
    regexChecks,
  ],
  findings: FINDINGS,
};
