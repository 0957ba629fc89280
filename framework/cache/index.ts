export { cachedValue } from './cachedValue';
export { expirePageAt, makePagePrivate, notePrivateRead, pagePolicy, tagPage } from './pagePolicy';
export { EVERYTHING, purge, purgeBus } from './purge';
export { PurgeListener } from './PurgeListener';
