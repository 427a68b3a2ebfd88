// The files of Android modules that are no sources.

export interface Resources {
  /** Those of the project that `isAndroidFile` takes. */
  paths(): readonly string[];
  /** Decodes as the document says. Throws a `FileFailure`. */
  readXml(path: string): string;
}

export const NO_RESOURCES: Resources = { paths: () => [], readXml: () => '' };

const IN_RESOURCE_FOLDER =
  /\/(anim|animator|color|drawable|font|interpolator|layout|menu|mipmap|navigation|raw|transition|values|xml)(?:-[^/]+)?\/([^/.]+)[^/]*$/;
/** Builds copy resources and manifests to these, which not every project has git ignore. */
const IN_OUTPUT = /(^|\/)(build\/(intermediates|generated|tmp)|bin\/res|target\/unpacked-libs)\//;

export const isManifest = (path: string): boolean => /(^|\/)AndroidManifest\.xml$/.test(path);

/** `res/layout-land/main.xml` is the `layout` called `main`. */
export function resourceAt(path: string): { kind: string; name: string } | undefined {
  const [, kind, name] = IN_RESOURCE_FOLDER.exec(path) ?? [];
  return kind && name ? { kind, name } : undefined;
}

export const isAndroidFile = (path: string): boolean =>
  (isManifest(path) || IN_RESOURCE_FOLDER.test(path)) && !IN_OUTPUT.test(path);

/** The name that a resource has in `R`. */
export const fieldNameOf = (name: string): string => name.replace(/[.:-]/g, '_');
