// kotlin.dom. Its properties for Java's getters, such as nodeName, are in changed-dom.ts, where they differ.
import type { FormerFunction } from '../../../../src/rewrite/fix.js';
import { forEachOf, gone, importing, inPackage, row } from './rows.js';

const [NODE, LIST, ELEMENT, DOCUMENT] = ['Node', 'NodeList', 'Element', 'Document'].map(
  (name) => `org.w3c.dom.${name}`,
) as [string, string, string, string];
const FACTORY = importing('javax.xml.parsers.DocumentBuilderFactory');
const NEW_BUILDER = 'DocumentBuilderFactory.newInstance().newDocumentBuilder()';
const COPY = { note: 'this list followed changes of the document, and is a copy now' };

const NODES = 'let { nodes -> List(nodes.length) { index -> nodes.item(index) } }';
const ELEMENTS = `${NODES}.filterIsInstance<Element>()`;

/** A receiver that was null gave an empty list. */
const listing = (old: string, chain: string, extra = {}): FormerFunction[] => {
  const all = { ...(chain.includes('<Element>') && importing(ELEMENT)), ...extra };
  const safe = chain.replace(/(?<=[)}]|childNodes)\.(?=let|filter)/g, '?.');
  return [row(old.replace('?.', '.'), `this.${chain}`, all), row(old, `this?.${safe}.orEmpty()`, all)];
};

export const DOM: readonly FormerFunction[] = inPackage(
  'kotlin.dom',
  ...forEachOf(
    ['File', 'String', 'InputStream', 'org.xml.sax.InputSource'],
    row(`fun parseXml(xml: #): ${DOCUMENT}`, `${NEW_BUILDER}.parse(xml)`, FACTORY),
  ),
  row(`fun createDocument(): ${DOCUMENT}`, `${NEW_BUILDER}.newDocument()`, FACTORY),
  row('fun defaultDocumentBuilder(): javax.xml.parsers.DocumentBuilder', NEW_BUILDER, FACTORY),
  row(
    'fun defaultDocumentBuilderFactory(): javax.xml.parsers.DocumentBuilderFactory',
    'DocumentBuilderFactory.newInstance()',
    FACTORY,
  ),

  row(`var ${NODE}.text: String`, 'this.textContent', {
    except: {
      before: 'M3',
      note: "in M1, an element's text left out that of the elements inside it, which textContent has",
    },
  }),
  row(`fun ${ELEMENT}.attribute(name: String): String`, 'this.getAttribute(name).orEmpty()'),
  row(
    `fun ${NODE}.isText(): Boolean`,
    'this.nodeType in listOf(Node.TEXT_NODE, Node.CDATA_SECTION_NODE)',
    importing(NODE),
  ),
  ...forEachOf(['head', 'first'], row(`val ${LIST}?.#: ${NODE}?`, 'this?.item(0)')),
  ...forEachOf(
    ['tail', 'last'],
    row(`val ${LIST}?.#: ${NODE}?`, 'this?.let { nodes -> nodes.item(nodes.length - 1) }'),
  ),

  ...['toList', 'asList'].flatMap((name) => listing(`fun ${LIST}?.${name}(): List<${NODE}>`, NODES, COPY)),
  ...listing(`fun ${LIST}?.toElementList(): List<${ELEMENT}>`, ELEMENTS, COPY),
  ...listing(`fun ${ELEMENT}?.children(): List<${NODE}>`, `childNodes.${NODES}`, COPY),
  ...listing(`fun ${ELEMENT}?.childElements(): List<${ELEMENT}>`, `childNodes.${ELEMENTS}`),
  ...listing(
    `fun ${ELEMENT}?.childElements(name: String): List<${ELEMENT}>`,
    `childNodes.${ELEMENTS}.filter { child -> child.nodeName == name }`,
  ),
  ...forEachOf(
    [ELEMENT, DOCUMENT],
    ...listing(`val #?.elements: List<${ELEMENT}>`, `getElementsByTagName("*").${ELEMENTS}`, COPY),
    ...listing(`fun #?.elements(name: String): List<${ELEMENT}>`, `getElementsByTagName(name).${ELEMENTS}`, COPY),
    gone(`fun #?.get(selector: String): List<${ELEMENT}>`, 'use getElementsByTagName, getElementById or XPath'),
  ),

  row(
    `fun ${DOCUMENT}.createElement(name: String, init: ${ELEMENT}.() -> Unit): ${ELEMENT}`,
    'this.createElement(name).apply(init)',
  ),
  ...Object.entries({ [DOCUMENT]: 'this', [ELEMENT]: 'this.ownerDocument' }).map(([type, document]) =>
    row(
      `fun ${type}.addElement(name: String, init: ${ELEMENT}.() -> Unit): ${ELEMENT}`,
      `${document}.createElement(name).apply(init).also { child -> this.appendChild(child) }`,
    ),
  ),

  gone(`fun ${ELEMENT}.addText(text: String?): ${ELEMENT}`, 'use appendChild(ownerDocument.createTextNode(text))'),
  gone(`fun ${NODE}.toXmlString(xmlDeclaration: Boolean = false): String`, 'use a javax.xml.transform.Transformer'),
  gone(
    `fun ${NODE}.writeXmlString(writer: Writer, xmlDeclaration: Boolean): Unit`,
    'use a javax.xml.transform.Transformer',
  ),
  gone(`fun ${NODE}.clear(): Unit`, 'call removeChild while there is a firstChild'),
  gone(`fun ${NODE}.removeFromParent(): Unit`, 'use parentNode?.removeChild(node)'),
  gone(`var ${ELEMENT}.childrenText: String`, 'use the text nodes among childNodes'),
  ...forEachOf(['id', 'style', 'classes'], gone(`var ${ELEMENT}.#: String`, 'use getAttribute and setAttribute')),
  ...forEachOf(
    ['hasClass', 'addClass', 'removeClass'],
    gone(`fun ${ELEMENT}.#(name: String): Boolean`, 'use getAttribute("class") and setAttribute'),
  ),
  ...forEachOf(
    ['nextSiblings', 'previousSiblings'],
    gone(`fun ${NODE}.#(): Iterable<${NODE}>`, 'use generateSequence with nextSibling or previousSibling'),
  ),
);
