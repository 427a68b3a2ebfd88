// Properties of kotlin.dom that Java's getters now answer for, and that gave an empty string where those give null.
import type { CompiledFile } from '../../../../src/rewrite/fix.js';
import { isA } from '../../../../src/rewrite/types.js';
import { headerOf } from '../../../../src/syntax/parts/header.js';
import { Precedence, precedenceOf } from '../../../../src/syntax/parts/precedence.js';
import type { CallSite } from '../../calls/call-site.js';
import { isFollowedBy, type ChangedCall } from './changed.js';

/** With the kinds of node for which the getter never gives null. */
const PROPERTIES: Readonly<Record<string, readonly string[]>> = {
  nodeValue: ['Attr', 'CharacterData'],
  textContent: ['Attr', 'CharacterData', 'Element'],
  namespaceURI: [],
  prefix: [],
  localName: [],
  baseURI: [],
};

/** The row for `text` writes `textContent`. */
const wasImported = ({ call }: CallSite, file: CompiledFile): boolean =>
  headerOf(file.original).imports.some(({ path, name }) =>
    name ? path === `kotlin.dom.${file.writerAt(call.nameStart) ? 'text' : call.name}` : path === 'kotlin.dom',
  );

const isAssigned = ({ operand, end }: CallSite): boolean =>
  operand.end === end && !!operand.next && precedenceOf(operand.next) === Precedence.Assignment;

export const CHANGED_DOM: readonly ChangedCall[] = Object.entries(PROPERTIES).map(([name, neverNull]) => ({
  callees: [name],
  since: '1.0',
  applies: (site, file) =>
    !!site.call.symbol?.isJavaGetter &&
    isA(site.call.receiver, 'org.w3c.dom.Node') &&
    !isA(site.call.receiver, ...neverNull.map((kind) => `org.w3c.dom.${kind}`)) &&
    wasImported(site, file) &&
    !isAssigned(site) &&
    !isFollowedBy(site, 'orEmpty'),
  now: `this.${name}.orEmpty()`,
  did: 'gave an empty string where it now gives null',
}));
