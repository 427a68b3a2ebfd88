export const pom = (artifact, content = '', group = 'own', version = '7') =>
  `<project><modelVersion>4.0.0</modelVersion><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>${content}</project>`;

/** Takes `group:artifact`, or `group:artifact:version`. */
export function dependency(name, more = '') {
  const [group, artifact, version] = name.split(':');
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId>${version ? `<version>${version}</version>` : ''}${more}</dependency>`;
}
