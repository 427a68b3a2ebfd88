// Has Maven fetch the files of dependencies whose versions are settled.
import { EVERYTHING, isFromPom, nameOf } from '../builds/declarations.js';
import { textOf, type Pom } from '../builds/maven/elements.js';
import { parsePom } from '../builds/maven/poms.js';
import { propertiesOf } from '../builds/maven/properties.js';
import { readIfPossible } from '../files/paths.js';
import type { Inquiry, Outcome } from './inquiry.js';
import { isTransferFault, type Needed } from './losses.js';
import { ownSheet } from './sheets.js';

/** Only the plug-in that defines one of these types tells Maven that its file is a jar. */
const JAR_TYPES = /^(jar|bundle|eclipse-plugin|hk2-jar|orbit)$/;

/** Gives the path of each one's own file. */
export async function download(inquiry: Inquiry, wanted: readonly Needed[]): Promise<(one: Needed) => Outcome> {
  const sheets = new Map(
    wanted.map((each, index) => [each, ownSheet(`file-${index}`, each.place, [{ ...each, exclusions: [EVERYTHING] }])]),
  );
  const outcomes = await inquiry.files([...sheets.values()]);
  const byDependency = new Map([...sheets].map(([each, sheet]) => [each, outcomes.get(sheet)]));
  return (one) => byDependency.get(one) ?? { reason: 'it was not asked' };
}

export const asPom = (dependency: Needed): Needed => ({ ...dependency, type: 'pom', classifier: undefined });

export const pomIn = ({ answer: path }: Outcome): Pom | undefined =>
  path ? parsePom(path, readIfPossible(path)) : undefined;

function packagingIn(outcome: Outcome): string | undefined {
  const pom = pomIn(outcome);
  return pom && propertiesOf(pom)(textOf(pom.project, 'packaging') ?? 'jar');
}

/** Where no other type is asked for, the library's pom says whether it is a jar, an `.aar` or no file at all. */
export async function filesOf(inquiry: Inquiry, needed: readonly Needed[]): Promise<string[]> {
  const libraries = needed.map((each) => {
    const isPlain = JAR_TYPES.test(each.type ?? 'jar');
    const pom = isPlain && !each.classifier ? asPom(each) : undefined;
    return { asked: isPlain ? { ...each, type: 'jar' } : each, pom, aar: { ...each, type: 'aar' } };
  });
  const first = await download(
    inquiry,
    libraries.flatMap(({ asked, pom }) => (pom ? [asked, pom] : [asked])),
  );
  const packaged = libraries.map((each) => ({ ...each, packaging: each.pom && packagingIn(first(each.pom)) }));
  // Of a library that has both, Maven takes the jar.
  const aars = new Set(
    packaged
      .filter(({ asked, packaging }) => packaging === 'aar' && !(isFromPom(asked) && first(asked).answer))
      .map(({ aar }) => aar),
  );
  const second = await download(inquiry, [...aars]);

  return packaged.flatMap(({ asked, aar, packaging }) => {
    const outcome = aars.has(aar) ? second(aar) : first(asked);
    if (inquiry.invalid.has(nameOf(asked))) inquiry.losses.invalidPom(asked);
    if (outcome.answer !== undefined) return outcome.answer || [];
    if (packaging !== 'pom' || isTransferFault(outcome.reason)) inquiry.losses.dependency(asked, outcome.reason);
    return [];
  });
}
