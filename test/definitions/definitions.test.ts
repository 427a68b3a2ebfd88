import { describe, expect, test } from 'vitest';
import { javaDefinitions } from '../../src/definitions/annotations/java-source.js';
import { kotlinDefinitions } from '../../src/definitions/annotations/kotlin-source.js';
import { classFileDefinition, DamagedClassFile } from '../../src/definitions/java/class-file.js';
import { projectInMemory } from '../../src/definitions/project.js';
import { Syntax } from '../../src/syntax/syntax.js';
import { classFile } from '../helpers/class-files.js';

const shapeOf = ({ elements }) =>
  elements.map(
    ({ name, type, isArray, hasDefault }) => `${type}${isArray ? '[]' : ''} ${name}${hasDefault ? '=' : ''}`,
  );

describe('Java sources', () => {
  test('generics, constants, comments and nested types', () => {
    const [outer, inner, ...others] = javaDefinitions(`
      /* package wrong; */ package a . b;
      import static java.lang.annotation.ElementType.*;
      public final class Holder<T extends Comparable<T>> {
        void method() { String s = "@interface Decoy { }"; }
        @Target(value = {FIELD, ElementType.METHOD}) @Retention(RetentionPolicy.SOURCE) @Repeatable(All.class)
        public static @interface Outer {
          int[] LIMITS = {1, 2}; char C = '}';
          // int decoy();
          Class<? extends Map<String, int[]>>[] types() default {A.class, B.class};
          enum Kind { A, B; int decoy() { return 1; } }
          public abstract java.lang.String old()[];
          @interface Inner { long value(); };
          Inner inner() default @Inner(value = 1);
        }
      }`);
    expect(others).toEqual([]);
    expect(outer).toMatchObject({ qualifiedName: 'a.b.Holder.Outer', retention: 'SOURCE', isRepeatable: true });
    expect(outer.targets).toEqual(['FIELD', 'FUNCTION', 'PROPERTY_GETTER', 'PROPERTY_SETTER']);
    expect(shapeOf(outer)).toEqual(['Class[] types=', 'String[] old', 'Inner inner=']);
    expect(inner).toMatchObject({ qualifiedName: 'a.b.Holder.Outer.Inner', retention: 'BINARY', targets: undefined });
  });
});

test('Kotlin sources, in any spelling of the options', () => {
  const source = `package p
    class Holder { @annotation(targets = array(FIELD), repeatable = true) class A(val n: IntArray, vararg val s: String = "") }`;
  const [definition] = kotlinDefinitions(new Syntax(source));
  expect(definition).toMatchObject({
    qualifiedName: 'p.Holder.A',
    targets: ['FIELD'],
    retention: 'RUNTIME',
    isRepeatable: true,
  });
  expect(shapeOf(definition)).toEqual(['Int[] n', 'String[] s=']);
});

test('of two definitions with one name, the nearer counts', () => {
  const project = projectInMemory({
    'one/A.java': '@interface A { int a(); }',
    'two/A.java': '@interface A { int b(); }',
  });
  expect(shapeOf(project.definition('A', 'two/Use.kt'))).toEqual(['int b']);
  expect(shapeOf(project.definition('A', 'one/Use.kt'))).toEqual(['int a']);
  expect(['two/Use.kt', 'two-old/Use.kt'].map((path) => project.definition('A', path).hasRival)).toEqual([
    undefined,
    true,
  ]);
});

describe('class files', () => {
  const meta = {
    'java/lang/annotation/Target': ['PARAMETER', 'PACKAGE'],
    'java/lang/annotation/Retention': ['RUNTIME'],
  };
  const bytes = classFile({ elements: { n: 'I', value: '[Ljava/lang/String;' }, defaults: ['value'], meta });

  test('a Java annotation', () => {
    const definition = classFileDefinition(bytes, 'a.B');
    expect(definition).toMatchObject({
      language: 'java',
      targets: ['VALUE_PARAMETER'],
      retention: 'RUNTIME',
      isRepeatable: false,
    });
    expect(shapeOf(definition)).toEqual(['int n', 'String[] value=']);
  });

  test('a Kotlin annotation has its own targets', () => {
    const kotlin = classFile({ meta: { ...meta, 'kotlin/Metadata': [], 'kotlin/annotation/Target': ['PROPERTY'] } });
    expect(classFileDefinition(kotlin, 'a.B')).toMatchObject({ language: 'kotlin', targets: ['PROPERTY'] });
  });

  test('another class defines nothing', () =>
    expect(classFileDefinition(classFile({ isAnnotation: false }), 'a.B')).toBeUndefined());

  test('a file that is cut anywhere is refused', () => {
    for (let length = 0; length < bytes.length; length++)
      expect(() => classFileDefinition(bytes.subarray(0, length), 'a.B')).toThrow(DamagedClassFile);
  });
});
