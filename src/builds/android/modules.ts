// The Android modules of a project: what their builds say, and their resources.
import { posix } from 'node:path';
import { groupedBy } from '../../collections.js';
import { FileFailure, unlessItFails } from '../../errors.js';
import { lazy, memoized } from '../../lazy.js';
import type { Builds } from '../builds.js';
import type { AndroidSetting } from '../declarations.js';
import { foldersUp } from '../paths.js';
import { merged, widgetsIn, type Widget } from './layouts.js';
import { isManifest, resourceAt } from './resources.js';
import { rootElementOf, type Element } from './xml.js';

export interface AndroidModule {
  readonly folder: string;
  /** The package of its `R`. */
  readonly namespace: string | undefined;
  readonly compileSdk: number | undefined;
  /** Its manifests and resource files, of all flavours. */
  readonly files: readonly string[];
  /** The values of each such line of its build. */
  settings(name: AndroidSetting['name']): (readonly string[])[];
}

export interface Layout {
  readonly name: string;
  readonly module: AndroidModule;
  readonly widgets: readonly Widget[];
  /** The layouts that it includes, each with the ids of the views around it. */
  readonly includes: readonly { readonly name: string; readonly within: readonly string[] }[];
  /** Names the variant that cannot be read, and the cause. */
  readonly fault: string | undefined;
}

const IN_SOURCE_SET = /^(?:(.*?)\/)??src\/[^/]+\/(?:res(?!ources\/)[^/]*\/|AndroidManifest\.xml$)/;
const PACKAGE = /^[\p{L}_][\p{L}\d_]*(\.[\p{L}_][\p{L}\d_]*)*$/u;

/** A flavour or a build type. Projects in Eclipse's layout have only `main`. */
export const sourceSetOf = (path: string, { folder }: Pick<AndroidModule, 'folder'>): string =>
  /^src\/([^/]+)\//.exec(posix.relative(folder, path))?.[1] ?? 'main';

/** Gradle's accessors spell `core-ui` as `coreUi`. */
const plain = (path: string): string => `/${path.replace(/[-_]/g, '').toLowerCase()}`;

export class AndroidModules {
  constructor(private readonly builds: Builds) {}

  readonly all = lazy((): AndroidModule[] => {
    const folders = this.folders();
    const files = groupedBy(this.paths(), (path) => foldersUp(posix.dirname(path)).find((each) => folders.has(each)));
    return [...folders].map((folder) => this.moduleAt(folder, files.get(folder) ?? []));
  });

  /** What the builds of all of them say. */
  readonly declared = lazy(() => this.builds.declaredIn([...new Set([...this.folders()].flatMap(foldersUp))]));

  around(path: string): AndroidModule | undefined {
    return foldersUp(posix.dirname(path)).flatMap((each) => this.all().filter(({ folder }) => folder === each))[0];
  }

  /** A module, and then those that it depends on, nearest first. */
  readonly reachOf = memoized((module: AndroidModule): AndroidModule[] => {
    const reached = new Set([module]);
    for (const each of reached)
      for (const names of each.settings('project')) {
        // A repository may hold several builds, whose modules have the same names.
        const ending = (path: string): AndroidModule | undefined =>
          foldersUp(each.folder).flatMap((above) =>
            this.all().filter(({ folder }) => foldersUp(folder).includes(above) && plain(folder).endsWith(plain(path))),
          )[0];
        reached.add(ending(names.join('/')) ?? ending(names.at(-1) ?? '') ?? each);
      }
    return [...reached];
  });

  /** Settings can move a module or a flavour's resources anywhere, so the others are searched last. */
  layout(name: string, flavour: string, from: AndroidModule): Layout | undefined {
    const others = this.all().filter((module) => module !== from && this.layoutFiles(module).has(name));
    for (const module of [...this.reachOf(from), ...(others.length === 1 ? others : [])]) {
      const bySet = groupedBy(this.layoutFiles(module).get(name) ?? [], (path) => sourceSetOf(path, module));
      const variants = bySet.get(flavour) ?? bySet.get('main') ?? [...bySet.values()].flat();
      if (variants.length > 0) return this.layoutOf(name, module, variants);
    }
    return undefined;
  }

  /** The root element of one of the `files`, or why there is none. */
  readonly xmlAt = memoized((path: string): Element | FileFailure => {
    try {
      return rootElementOf(this.builds.resources.readXml(path));
    } catch (error) {
      if (error instanceof FileFailure) return error;
      throw error;
    }
  });

  private layoutOf(name: string, module: AndroidModule, variants: readonly string[]): Layout {
    const includes: Layout['includes'][number][] = [];
    let fault: string | undefined;
    const widgets = variants.flatMap((path) => {
      const root = this.xmlAt(path);
      if (!(root instanceof FileFailure)) return widgetsIn(root, (name, within) => includes.push({ name, within }));
      fault ??= `cannot use the layout ${path}: ${root.message}`;
      return [];
    });
    return { name, module, widgets: merged(widgets), includes, fault };
  }

  private readonly layoutFiles = memoized(({ files }: AndroidModule) =>
    groupedBy(
      files.filter((path) => resourceAt(path)?.kind === 'layout' && /\.xml$/i.test(path)),
      (path) => resourceAt(path)?.name,
    ),
  );

  private readonly paths = lazy(() => this.builds.resources.paths().toSorted());

  /** A module has a manifest or a `res`, either in a source set or in its own folder. */
  private readonly folders = lazy(
    () =>
      new Set(
        this.paths().flatMap((path) => {
          const inSet = IN_SOURCE_SET.exec(path);
          return inSet ? (inSet[1] ?? '.') : isManifest(path) ? posix.dirname(path) : [];
        }),
      ),
  );

  private moduleAt(folder: string, files: readonly string[]): AndroidModule {
    const settings: AndroidModule['settings'] = (name) =>
      this.declared().android.flatMap((each) => (each.folder === folder && each.name === name ? [each.values] : []));
    const manifest = files.find(
      (path) => isManifest(path) && /^(main|androidMain)$/.test(sourceSetOf(path, { folder })),
    );
    const inManifest = (): string | undefined =>
      manifest && unlessItFails(() => rootElementOf(this.builds.resources.readXml(manifest)).attributes.package);
    const namespace = [settings('namespace')[0]?.[0] || inManifest()].find((name) => PACKAGE.test(name ?? ''));
    const compileSdk = Number(/^(?:android-|.*:)?(\d+)/.exec(settings('compileSdk')[0]?.[0] ?? '')?.[1]) || undefined;
    return { folder, namespace, compileSdk, files, settings };
  }
}

const known = new WeakMap<Builds, AndroidModules>();

export function androidModulesOf(builds: Builds): AndroidModules {
  if (!known.has(builds)) known.set(builds, new AndroidModules(builds));
  return known.get(builds) as AndroidModules;
}
