export const pom = (artifact, content = '', group = 'own', version = '7') =>
  `<project><modelVersion>4.0.0</modelVersion><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>${content}</project>`;

/** Takes `group:artifact`, or `group:artifact:version`. */
export function dependency(name, more = '') {
  const [group, artifact, version] = name.split(':');
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId>${version ? `<version>${version}</version>` : ''}${more}</dependency>`;
}

export const kotlinPlugIn = (configuration, version = '1.3.72') =>
  `<build><plugins><plugin><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-maven-plugin</artifactId><version>${version}</version><configuration>${configuration}</configuration></plugin></plugins></build>`;
