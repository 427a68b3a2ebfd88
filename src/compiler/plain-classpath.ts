import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { reasonOf, UsageError } from '../errors.js';
import { cached, digestOf } from '../files/cache.js';
import { classRootsOf, naming, type ClassRoot } from '../files/class-roots.js';

/** The classpath as jars and folders on disk, since the compiler neither follows a `Class-Path` nor opens an `.aar`. */
export async function plainClasspath(classpath: readonly string[]): Promise<string[]> {
  const seen = new Set<string>();
  const paths: string[] = [];
  for (const entry of classpath) for (const root of classRootsOf(entry, seen)) paths.push(await onDisk(root));
  return paths;
}

async function onDisk({ label, path, nested }: ClassRoot): Promise<string> {
  if (!nested) return path;
  const bytes = naming(label, () => nested.bytes());
  // The name tells Kotlin's own jars from others, but may have characters that no path or classpath can.
  const name = basename(nested.name).replace(/[^\w.-]/g, '_');
  const folder = await cached(`aar-${digestOf(name, bytes)}`, (work) =>
    writeFile(join(work, name), bytes).catch((error: unknown) => {
      throw new UsageError(`classpath: cannot unpack ${label} to the cache: ${reasonOf(error)}`);
    }),
  );
  return join(folder, name);
}
