// The entry point of the thread that reads ahead.
import { parentPort } from 'node:worker_threads';
import type { Errand } from './files/scout.js';
import { Shelf } from './files/shelf.js';

parentPort?.once('message', ({ files, memory }: Errand) => new Shelf(memory).fill(files.split('\0')));
