export { cachedValue } from './cachedValue';
export { expirePageAt, makePagePrivate, notePrivateRead, pagePolicy, tagPage } from './pagePolicy';
export { EVERYTHING, purge, purgeBus, type PurgeSubscriber } from './purge';
export { countOtherProcesses, PurgeListener } from './PurgeListener';
