// What Gradle builds need. Maven lists what each dependency asks for, and the versions are picked by Gradle's rules.
import { EVERYTHING, idOf, KOTLIN_GROUP, type Dependency } from '../builds/declarations.js';
import type { Inquiry } from './inquiry.js';
import type { Needed } from './losses.js';
import { settled } from './open-versions.js';
import { keyOf, lineOf, ownSheet, section, type Line, type Sheet } from './sheets.js';
import { nodesOf, type TreeNode } from './trees.js';
import { compareVersions, highestOfEach, isOpen } from './versions.js';
import type { Wanted } from './wanted.js';

/** A higher version may ask for higher versions of others. Versions that evict each other in a circle never settle. */
const MOST_ROUNDS = 12;

/** Of the strongest requests for a module, the highest wins. */
const STRENGTH = { none: 0, indirect: 1, all: 2 };
const strengthOf = ({ overrides }: Dependency): number => STRENGTH[overrides ?? 'none'];

export async function gradleGraph(inquiry: Inquiry, wanted: Wanted): Promise<Needed[]> {
  const dependencies = await settled(inquiry, wanted.dependencies);
  const [first] = dependencies;
  if (!first) return [];
  const constraints = await settled(inquiry, wanted.constraints);
  const boms = [...highestOfEach(await settled(inquiry, wanted.boms), idOf).values()];
  // Maven does not tell which bill gave a version.
  const [strongest] = boms.toSorted((a, b) => strengthOf(b) - strengthOf(a));
  const ofBill = (node: TreeNode): Dependency => ({ ...node, overrides: strongest?.overrides });

  const declared = [...dependencies, ...constraints].filter(({ version }) => version);
  const ofBills = (await managedAmong(inquiry, declared, boms)).map(ofBill);
  const parent = ownSheet('versions', first.place, []);
  const sheets = sheetsFor(dependencies, parent);
  const contested = new Map(dependencies.map((each) => [keyOf(each), each]));
  let winners = winnersAmong(declared, ofBills, []);
  for (let round = 1; ; round++) {
    const pins = [...contested.values()].flatMap((each) => {
      const version = winners.get(idOf(each));
      return version ? [{ ...each, version, exclusions: [] }] : [];
    });
    parent.lines = management(pins, boms);
    const nodes = await nodesIn(inquiry, sheets);

    const pinned = new Map(pins.map((pin) => [keyOf(pin), pin.version]));
    for (const node of nodes)
      if (!pinned.has(keyOf(node)) && (node.managedFrom || !node.via)) ofBills.push(ofBill(node));
    winners = winnersAmong(declared, ofBills, await settled(inquiry, nodes.flatMap(requestOf)));
    const kept = nodes.filter(({ isOmitted }) => !isOmitted);
    const losers = kept.filter((node) => {
      const winner = winners.get(idOf(node)) ?? node.version;
      // One that has moved keeps its version, whatever it is given.
      return node.version !== winner && pinned.get(keyOf(node)) !== winner;
    });
    if (losers.length === 0) return kept;
    if (round === MOST_ROUNDS) {
      for (const node of losers) inquiry.losses.dependency(node, 'its versions evict each other in a circle');
      return kept;
    }
    for (const node of losers) contested.set(keyOf(node), node);
  }
}

/** The version of each module. A bill that overrides only what libraries ask for yields to a declared version. */
function winnersAmong(
  declared: readonly Dependency[],
  ofBills: readonly Dependency[],
  ofLibraries: readonly Dependency[],
): Map<string, string | undefined> {
  const declaredIds = new Set(declared.map(idOf));
  const yields = (bill: Dependency): boolean => bill.overrides === 'indirect' && declaredIds.has(idOf(bill));
  const overriding = new Set(ofBills.filter(yields).map(idOf));
  const requests = [
    ...declared,
    ...ofBills.filter((bill) => !yields(bill)),
    ...ofLibraries.filter((request) => !overriding.has(idOf(request))),
  ];
  return new Map([...highestOfEach(requests, idOf, strengthOf)].map(([id, { version }]) => [id, version]));
}

/** What a library asked for. A range holds on to the version that it got, unless that is below it. */
function requestOf(node: TreeNode): Dependency[] {
  const { via, version, managedFrom: asked = version } = node;
  const isContent = isOpen(asked) && compareVersions(version, /^[[(]([^,\])]*)/.exec(asked)?.[1] ?? '') >= 0;
  return via ? [{ ...node, version: isContent ? version : asked }] : [];
}

/** One for each dependency, so that its exclusions hold for it alone. Their parent gives them their versions. */
function sheetsFor(dependencies: readonly Dependency[], parent: Sheet): Sheet[] {
  const distinct = highestOfEach(dependencies, (each) => `${keyOf(each)} ${each.exclusions?.map(idOf).join()}`);
  return [...distinct.values()].map((each, index) => {
    const exclusions = [...(each.exclusions ?? []), { group: KOTLIN_GROUP, artifact: '*' }];
    return ownSheet(`needs-${index}`, each.place, [{ ...each, version: undefined, exclusions }], parent);
  });
}

const management = (pins: readonly Dependency[], boms: readonly Dependency[]): readonly Line[] =>
  section(
    'dependencyManagement/dependencies',
    [...pins.map((pin) => lineOf(pin)), ...boms.map((bom) => lineOf({ ...bom, type: 'pom' }, 'import'))].map(
      (line) => ({ ...line, isManaged: true }),
    ),
  );

async function nodesIn(inquiry: Inquiry, sheets: readonly Sheet[]): Promise<TreeNode[]> {
  const trees = await inquiry.trees('fullTree', sheets);
  return [...trees].flatMap(([sheet, tree]) => nodesOf(tree, sheet, inquiry.relocated));
}

/** The versions that the bills have for these. Maven applies a bill only to what is needed by way of another. */
async function managedAmong(
  inquiry: Inquiry,
  declared: readonly Dependency[],
  boms: readonly Dependency[],
): Promise<TreeNode[]> {
  const [bom] = boms;
  if (!bom || declared.length === 0) return [];
  const alone = [...highestOfEach(declared, keyOf).values()].map((each) => ({ ...each, exclusions: [EVERYTHING] }));
  const other = ownSheet('declared', bom.place, alone);
  const bills = { ...ownSheet('bills', bom.place, []), lines: management([], boms) };
  const asker = ownSheet('asker', bom.place, [{ ...other, type: 'pom' }], bills);
  return (await nodesIn(inquiry, [other, asker])).filter(({ managedFrom }) => managedFrom);
}
