export { asyncVariable } from './asyncVariable';
export { batchLoader } from './batchLoader';
export {
  ADMIN_STORE,
  currentContext,
  currentStore,
  findContext,
  isModuleEnabled,
  log,
  mergedEtcFile,
  resolve,
  runInContext,
  settings,
  withStore,
  type RequestContext,
  type StoreView,
} from './context';
export type { Runtime, Settings } from './Runtime';
export { perApplication, perRequest, requestSlot, type RequestSlot } from './state';
