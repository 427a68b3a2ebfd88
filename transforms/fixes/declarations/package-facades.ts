import { insert, lineEndAt, span } from '../../../src/rewrite/edits.js';
import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import { hasModifier } from '../../../src/syntax/parts/declarations.js';
import { headerOf, lastSegment, qualify } from '../../../src/syntax/parts/header.js';
import { indexOf } from '../project-index.js';

export const packageFacades: Fix = {
  id: 'package-facades',
  summary:
    "Where the project's Java calls top-level functions through the class of their package, they stay in that class.",
  provesOld: true,
  example: {
    files: {
      'build.gradle': "ext.kotlin_version = '0.11.91'",
      'Use.java': 'class Use { int n = shop.ShopPackage.price(); }',
    },
    before: 'package shop\nfun price() = 3',
    after: '@file:JvmName("ShopPackage")\n\npackage shop\nfun price() = 3',
  },

  *run(file) {
    const { syntax, names, project } = file;
    const { packageNode, packageName, imports } = headerOf(syntax);
    const facade = packageName ? `${capitalized(lastSegment(packageName))}Package` : '_DefaultPackage';
    if (!names.isInJava(facade) || names.declaredAs(qualify(packageName, facade)).length > 0) return;
    const ownClass = `${capitalized(file.path.replace(/^.*\/|\.kt$/g, ''))}Kt`;
    if (!hasTopLevelMembers(file) || /@file:\W*JvmName/.test(syntax.text) || names.isInJava(ownClass)) return;

    const inPackage = indexOf(project).filesByPackage().get(packageName) ?? [];
    const isShared = inPackage.some((other) => other !== file && hasTopLevelMembers(other));
    const start = (packageNode ?? imports[0]?.node)?.start ?? 0;
    const lines = [`@file:JvmName("${facade}")`, ...(isShared ? ['@file:JvmMultifileClass'] : []), '', ''];
    const repair = file.rewrite(insert(start, lines.join(lineEndAt(syntax.text, start))));
    yield { cause: span(start, start), repairs: [repair], validSince: '1.0' };
  },
};

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

const hasTopLevelMembers = ({ syntax }: CompiledFile): boolean =>
  syntax.root.children.some((node) => node.is('function', 'property') && !hasModifier(node, 'private'));
