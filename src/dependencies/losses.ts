// The wording of what Maven could not get or read.
import { KOTLIN_GROUP, type Dependency, type Module, type Place, type Problem } from '../builds/declarations.js';
import { PROPERTY_PREFIX } from './copies.js';

/** A dependency in a graph. One that no build declares has the place of the one that leads to it. */
export interface Needed extends Dependency {
  readonly via?: Dependency;
}

const OF_GOOGLE = /^(androidx|android\.arch|com\.android|com\.google\.(android|firebase))\b/;
/** These say no more than that no repository has it. */
const NOT_FOUND = /Could not find|was not found|Failure to find|in offline mode|No versions available/;
const NOT_TRANSFERRED = /Could not transfer.*/;

const notationOf = ({ group, artifact, version, classifier }: Dependency): string =>
  [group, artifact, version, classifier].filter(Boolean).join(':');

const repositoryOf = ({ group }: Module): string => (OF_GOOGLE.test(group) ? "Google's" : 'its');

export const isTransferFault = (reason: string): boolean => NOT_TRANSFERRED.test(reason);

export class Losses {
  private readonly byName = new Map<string, Problem>();

  get problems(): Problem[] {
    return [...this.byName.values()];
  }

  /** Without Maven's reason, it was not found. */
  dependency(lost: Needed, reason?: string): void {
    if (lost.group === KOTLIN_GROUP) return;
    const name = notationOf(lost);
    const needed = lost.via ? `${name}, which ${notationOf(lost.via)} needs` : name;
    const transfer = NOT_TRANSFERRED.exec(reason ?? '')?.[0];
    const message = transfer
      ? `cannot get ${needed} (${transfer}); check Maven's settings and the network`
      : !reason || NOT_FOUND.test(reason)
        ? `cannot get ${needed}; add ${repositoryOf(lost)} repository to Maven's settings`
        : `cannot use ${needed} (${reason}); correct or override it in the build`;
    this.add(name, lost.place, `Maven ${message}, or pass its jar with --classpath`);
  }

  invalidPom(library: Needed): void {
    const message = `Maven cannot read the pom of ${notationOf(library)}; pass the jars that it needs with --classpath`;
    this.add(notationOf(library), library.place, message);
  }

  wholePom(place: Place, reason: string): void {
    const message = `Maven cannot work out these dependencies (${reason}); pass their jars with --classpath`;
    this.add(`${place.path} ${place.offset}`, place, message);
  }

  /** Many modules and steps may meet one fault, which is told where it was first met. */
  private add(name: string, place: Place, message: string): void {
    if (!this.byName.has(name))
      this.byName.set(name, { place, message: message.replaceAll(`\${${PROPERTY_PREFIX}`, '${') });
  }
}
