// The entry point of the thread that reads ahead.
import { parentPort } from 'node:worker_threads';
import type { ReadAheadRequest } from './files/scout.js';
import { Shelf } from './files/shelf.js';

parentPort?.once('message', ({ files, memory }: ReadAheadRequest) => new Shelf(memory).fill(files.split('\0')));
