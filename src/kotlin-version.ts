/** A release at which a rule changed: a milestone, the first or a later preview of 1.0, or a version. */
export type Release = `M${number}` | 'beta' | `1.0-beta${number}` | '1.0-rc' | `${number}.${number}`;

export type Era = 'old' | 'current';

/** Releases are ranked: M11 is 11, the betas and candidates of 1.0 come after all milestones, and 1.3 is 103. */
const BETA = 50;
const LAST_BETA = BETA + 3;
const CANDIDATE = LAST_BETA + 1;
const RANKS_PER_MAJOR = 100;

const VERSION = /^(?:M(\d+)(?:\.\d+)*|(\d+)\.(\d+|\+)(?:\.(\d+|\+))?([.+-][\w.+-]*)?)$/i;

/** What is known of the Kotlin that code was written for: one release, or a span of them. */
export class KotlinVersion {
  static readonly UNKNOWN = new KotlinVersion('unknown', 0, Infinity);
  static readonly OLD = new KotlinVersion('before 1.0', 0, LAST_BETA);
  static readonly CURRENT = new KotlinVersion('1.0 or later', RANKS_PER_MAJOR, Infinity);

  private constructor(
    /** As it was written. */
    readonly name: string,
    private readonly earliest: number,
    private readonly latest: number,
  ) {}

  /** Reads `0.11.91`, `M11`, `1.0.0-beta-1103`, `0.9.+` and the like. */
  static parse(name: string): KotlinVersion | undefined {
    if (name === 'beta') return new KotlinVersion(name, BETA, LAST_BETA);
    const [isVersion, milestone, major = '0', minor = milestone, patch = '0', suffix = ''] = VERSION.exec(name) ?? [];
    if (!isVersion) return undefined;
    const base = Number(major) * RANKS_PER_MAJOR;
    if (minor === '+') return new KotlinVersion(name, base, base + RANKS_PER_MAJOR - 1);
    const rank = base + Number(minor);
    // Every build from source was called 0.1-SNAPSHOT, right up to 1.0.
    if (rank <= 1 && /snapshot/i.test(suffix)) return new KotlinVersion(name, 0, LAST_BETA);
    // The builds of the third beta are numbered from 3000, and so on.
    const [isPreview, isCandidate, beta] = /^[.-](?:(rc)|beta[+-]?([1-4])?)/i.exec(suffix) ?? [];
    if (!isPreview || rank !== RANKS_PER_MAJOR || patch !== '0') return new KotlinVersion(name, rank, rank);
    const preview = isCandidate ? CANDIDATE : beta && BETA + Number(beta) - 1;
    return new KotlinVersion(name, preview || BETA, preview || LAST_BETA);
  }

  /** Whether it is surely older than a release. */
  isBefore(release: Release): boolean {
    return this.latest < KotlinVersion.rankOf(release);
  }

  /** Whether it is surely that release or a later one. */
  isFrom(release: Release): boolean {
    return this.earliest >= KotlinVersion.rankOf(release);
  }

  /** With the knowledge that it is older than a release, unless it is known not to be. */
  before(release: Release): KotlinVersion {
    const latest = Math.min(this.latest, KotlinVersion.rankOf(release) - 1);
    return latest < this.earliest ? this : new KotlinVersion(this.name, this.earliest, latest);
  }

  compare(other: KotlinVersion): number {
    return this.earliest - other.earliest;
  }

  get era(): Era | undefined {
    return this.isBefore('1.0') ? 'old' : this.isFrom('1.0') ? 'current' : undefined;
  }

  private static rankOf(release: Release): number {
    const version = KotlinVersion.parse(release);
    if (!version) throw new RangeError(`"${release}" is no release of Kotlin`);
    return version.earliest;
  }
}
