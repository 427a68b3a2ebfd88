import type { Jvm } from '../compiler/jvm.js';
import type { Compiler } from '../compiler/protocol.js';
import type { Catalog } from '../rewrite/transform.js';
import type { CompileOptions } from './options.js';

/** The compiler for one run or one batch. Nothing of it is loaded or started before a run asks. */
export class CompilerSession {
  private readonly byHome = new Map<string | undefined, Promise<Jvm>>();

  constructor(private readonly catalog: Catalog) {}

  /** Rejects with a `UsageError` if there is no Java or no Kotlin to be had. */
  open({ kotlinHome, onNotice = () => undefined }: CompileOptions): Promise<Compiler> {
    const started = this.byHome.get(kotlinHome) ?? this.start(kotlinHome, onNotice);
    this.byHome.set(kotlinHome, started);
    return started;
  }

  async close(): Promise<void> {
    for (const started of await Promise.allSettled(this.byHome.values()))
      if (started.status === 'fulfilled') await started.value.close();
  }

  private async start(kotlinHome: string | undefined, notify: (line: string) => void): Promise<Jvm> {
    const [{ Jvm }, { prepareToolchain }] = await Promise.all([
      import('../compiler/jvm.js'),
      import('../compiler/toolchain.js'),
    ]);
    const formerFunctions = this.catalog.fixes.flatMap((fix) => fix.formerFunctions ?? []);
    return new Jvm(await prepareToolchain(kotlinHome, formerFunctions, notify));
  }
}

export type Compilers = Pick<CompilerSession, 'open'>;

export async function withCompilers<T>(catalog: Catalog, work: (compilers: Compilers) => Promise<T>): Promise<T> {
  const session = new CompilerSession(catalog);
  try {
    return await work(session);
  } finally {
    await session.close();
  }
}
