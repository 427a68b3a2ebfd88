// Reads the Class-Path of a jar's manifest, as the JVM does.
import { fileURLToPath, pathToFileURL } from 'node:url';

export const isManifest = (name: string): boolean => /^META-INF\/MANIFEST\.MF$/i.test(name);

/** Absolute paths, which need not exist. That of a folder ends with a separator. */
export function classPathIn(manifest: Buffer, jar: string): string[] {
  // Lines are wrapped by bytes, even inside a character. One that has no end does not count.
  const [mainSection = ''] = manifest
    .toString('latin1')
    .replace(/\r\n?/g, '\n')
    .split(/(?<=^|\n)\n/, 1);
  const lines = mainSection.replaceAll('\n ', '').split('\n').slice(0, -1);
  const value = lines.flatMap((line) => /^Class-Path: (.*)/i.exec(line)?.[1] ?? []).at(-1) ?? '';
  const urls =
    Buffer.from(value, 'latin1')
      .toString()
      .match(/[^ \t\f]+/g) ?? [];
  return urls.flatMap((url) => localPathOf(url, jar) ?? []);
}

function localPathOf(reference: string, jar: string): string | undefined {
  try {
    const url = new URL(reference, pathToFileURL(jar));
    return url.host === '' ? fileURLToPath(url) : undefined;
  } catch {
    // It is no file: URL, or has a broken escape.
    return undefined;
  }
}
