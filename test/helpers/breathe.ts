import { setTimeout } from 'node:timers/promises';
import { beforeEach } from 'vitest';

// Vitest fails a run if a worker has not read the answer to its report within a minute, and a test may block that long.
beforeEach(() => setTimeout(50));
