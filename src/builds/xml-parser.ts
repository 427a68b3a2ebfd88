import type * as ParseXml from '@rgrove/parse-xml';
import { lazy, load } from '../lazy.js';

export const xmlParser = lazy(() => load('@rgrove/parse-xml') as typeof ParseXml);
