export const pom = (artifact, content = '', group = 'own', version = '7') =>
  `<project><modelVersion>4.0.0</modelVersion><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>${content}</project>`;

/** Takes `group:artifact`, or `group:artifact:version`. */
export function dependency(name, more = '') {
  const [group, artifact, version] = name.split(':');
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId>${version ? `<version>${version}</version>` : ''}${more}</dependency>`;
}

export const kotlinPlugIn = (configuration, version = '1.3.72') =>
  `<build><plugins><plugin><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-maven-plugin</artifactId><version>${version}</version><configuration>${configuration}</configuration></plugin></plugins></build>`;

/** Takes names, or whole elements. */
export const needing = (...entries) =>
  `<dependencies>${entries.map((each) => `\n${each.startsWith('<') ? each : dependency(each)}`).join('')}</dependencies>`;

export const managing = (...entries) => `<dependencyManagement>${needing(...entries)}</dependencyManagement>`;

export const bill = (name) => dependency(name, '<type>pom</type><scope>import</scope>');

export const parent = (name, more = '') => dependency(name, more).replace(/dependency>/g, 'parent>');

export const properties = (...pairs) =>
  `<properties>${pairs.map(([name, value]) => `<${name}>${value}</${name}>`).join('')}</properties>`;

export const modules = (...names) =>
  `<packaging>pom</packaging><modules>${names.map((name) => `<module>${name}</module>`).join('')}</modules>`;
