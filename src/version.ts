import { load } from './lazy.js';

export const version = (): string => (load('#package') as { version: string }).version;
