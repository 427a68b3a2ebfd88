// Reads the plug-ins of a pom, and what it tells the compiler.
import type { XmlElement } from '@rgrove/parse-xml';
import type { Declarations, Place, Stated } from '../declarations.js';
import { FLAG_OF_OPTION, joinedFlags } from '../flags.js';
import { active, all, childrenOf, dependencyOf, type Expand, type Pom } from './elements.js';

/** Maven's plug-in takes each option from this property, unless it is configured. */
const PROPERTY = /^kotlin\.compiler\.(\w+)$/;

/** `lineage` is the pom and those of its parents that are in the project, nearest first. */
export function readConfiguration(lineage: readonly Pom[], expand: Expand, into: Declarations): void {
  for (const pom of lineage) {
    const placeOf = ({ start }: XmlElement): Place => ({ path: pom.path, offset: start });
    const stated = (element: XmlElement): Stated => ({ text: expand(element.text.trim()), place: placeOf(element) });
    const readOption = (name: string, element: XmlElement): void => {
      const flag = FLAG_OF_OPTION.get(name);
      const items = childrenOf(element).map(stated);
      if (flag) into.flags.push({ text: `${flag}=${stated(element).text}`, place: placeOf(element) });
      else if (name === 'pluginOptions') into.plugInOptions.push(...items);
      else if (name === 'compilerPlugins')
        into.plugIns.push(...items.map(({ text, place }) => ({ id: `kotlin-${text}`, isApplied: true, place })));
      else if (name === 'args')
        for (const [index, { text, place }] of items.entries())
          if (text.startsWith('-'))
            into.flags.push({ text: joinedFlags([text, items[index + 1]?.text ?? ''])[0] ?? text, place });
    };

    for (const property of active(pom, 'properties').flatMap(childrenOf))
      readOption(PROPERTY.exec(property.name)?.[1] ?? '', property);
    for (const plugIn of [
      ...active(pom, 'build/plugins/plugin'),
      ...active(pom, 'build/pluginManagement/plugins/plugin'),
    ]) {
      const tool = dependencyOf(plugIn, pom.path, expand);
      into.tools.push(
        tool,
        ...all(plugIn, 'dependencies/dependency').map((each) => dependencyOf(each, pom.path, expand)),
      );
      if (tool.artifact !== 'kotlin-maven-plugin') continue;
      const configurations = [...all(plugIn, 'configuration'), ...all(plugIn, 'executions/execution/configuration')];
      for (const option of configurations.flatMap(childrenOf)) readOption(option.name, option);
      for (const { text, place } of all(plugIn, 'executions/execution/goals/goal').map(stated)) {
        if (/^(test-)?kapt$/.test(text)) into.plugIns.push({ id: 'kotlin-kapt', isApplied: true, place });
        if (pom === lineage[0]) into.calls.push({ text: `goal.${text}`, place });
      }
    }
    for (const { text, place } of all(pom.project, 'packaging').map(stated))
      into.calls.push({ text: `packaging.${text}`, place });
  }
  if (lineage.some((pom) => all(pom.project, 'parent/artifactId')[0]?.text.trim() === 'spring-boot-starter-parent')) {
    // That parent, which is not read, configures Kotlin's plug-in so.
    const place = { path: lineage.at(-1)?.path ?? '', offset: 0 };
    const target = expand('${java.version}');
    into.flags.push({ text: '-java-parameters', place }, { text: `-jvm-target=${target}`, place });
  }
}
