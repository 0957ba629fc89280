import type { Logger } from 'pino';
import type { Token } from '#framework/di';
import { etcRoots, type Area } from '#framework/module';
import { mergeXml, type XmlIdentities, type XmlNode } from '#framework/xml';
import { asyncVariable } from './asyncVariable';
import type { Runtime, Settings } from './Runtime';

/** A store view, as far as scopes need it. Id 0 is the admin's, which sees default values. @api */
export interface StoreView {
  id: number;
  code: string;
  websiteId: number;
  websiteCode: string;
}

/** @api */
export const ADMIN_STORE: StoreView = { id: 0, code: 'admin', websiteId: 0, websiteCode: 'admin' };

/** The state of one request, job or command. Services hold none of it. @api */
export interface RequestContext {
  readonly runtime: Runtime;
  readonly requestId: string;
  readonly area: Area;
  store: StoreView;
  /** Overrides the store's locale, as an admin user's own does. */
  locale?: string;
  /** Overrides the store's default display currency. */
  currency?: string;
  /** 0 is a guest. */
  customerGroupId: number;
  readonly slots: Map<object, unknown>;
}

const storage = asyncVariable<RequestContext>();

export function runInContext<T>(context: RequestContext, work: () => T): T {
  return storage.run(context, work);
}

export function findContext(): RequestContext | undefined {
  return storage.get();
}

/** @api */
export function currentContext(): RequestContext {
  const context = storage.get();
  if (!context) {
    throw new Error('This code needs a request, job or command to run in. In a test, use shop.run().');
  }
  return context;
}

/** @api */
export function currentStore(): StoreView {
  return currentContext().store;
}

/** Runs `work` as another store view would, in another area if one is given. @api */
export function withStore<T>(store: StoreView, work: () => T, area?: Area): T {
  const outer = currentContext();
  const inner = { ...outer, store, area: area ?? outer.area, locale: undefined, currency: undefined };
  return storage.run(inner, work);
}

/** @api */
export function settings(): Settings {
  return currentContext().runtime.settings;
}

/** @api */
export function log(): Logger {
  const { runtime, requestId } = currentContext();
  return runtime.logger.child({ requestId });
}

/** The current area's instance of a class, for plain functions. A class should inject it. @api */
export function resolve<T>(token: Token<T>): T {
  const { runtime, area } = currentContext();
  return runtime.container(area).get(token);
}

/** @api */
export function isModuleEnabled(name: string): boolean {
  return currentContext().runtime.registry.modules.includes(name);
}

/** `etc/<path>` of every enabled module, merged in load order. @api */
export function mergedEtcFile(path: string, identities: XmlIdentities): XmlNode {
  return mergeXml(etcRoots(currentContext().runtime.registry, path), identities);
}
