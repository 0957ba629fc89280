import { extend } from '../utils/objects';

type Config = Record<string, unknown>;
type Components = Record<string, Config>;
/** False for the selector `*`. */
type Host = Element | false;
type Starter = (config: Config, element: Host) => unknown;

const ATTRIBUTE = 'data-mage-init';

async function load<Value>(id: string): Promise<Value> {
  return ((await import(id)) as { default: Value }).default;
}

async function withMixins(config: Config, element: Host): Promise<Config> {
  if (!Array.isArray(config?.['mixins'])) return config;
  const { mixins, ...own } = config;
  for (const mixin of await Promise.all((mixins as string[]).map(load<Starter>))) {
    extend(own, mixin(own, element) as Config);
  }
  return own;
}

async function start(element: Host, given: Config, id: string): Promise<unknown> {
  const [value, config] = await Promise.all([load<Starter | Config>(id), withMixins(given, element)]);
  if (typeof value === 'function') {
    return /^class\b/.test(String(value))
      ? Reflect.construct(value, [config, element])
      : value(config, element);
  }
  if (typeof value?.[id] === 'function') return value[id](config, element);

  const target = (await import('jquery')).default(element || []);
  const plugin: unknown = Reflect.get(target, id);
  if (typeof plugin === 'function') return plugin.call(target, config);
}

/** One mistake must not keep the rest of the page from starting. */
function attempt(source: string, read: () => void): void {
  try {
    read();
  } catch (cause) {
    reportError(new Error(`Cannot start components from ${source}: ${String(cause)}`));
  }
}

function takeDeclarations(root: ParentNode): [Host, Components][] {
  const onElements = new Map<Element, Components>();
  const unattached: [Host, Components][] = [];

  for (const element of root.querySelectorAll(`[${ATTRIBUTE}]`)) {
    const json = element.getAttribute(ATTRIBUTE) ?? '';
    element.removeAttribute(ATTRIBUTE);
    attempt(json, () => onElements.set(element, { ...JSON.parse(json) }));
  }
  for (const script of root.querySelectorAll('script[type="text/x-magento-init"]')) {
    script.remove();
    attempt(script.innerHTML, () => {
      for (const [selector, components] of Object.entries<Components>(JSON.parse(script.innerHTML))) {
        if (selector === '*') unattached.push([false, components]);
        for (const element of selector === '*' ? [] : document.querySelectorAll(selector)) {
          onElements.set(element, extend(onElements.get(element) ?? {}, components));
        }
      }
    });
  }
  return [...onElements, ...unattached];
}

/** @api */
const mage = {
  /** Starts what `data-mage-init` and `text/x-magento-init` declare. Each declaration runs once. */
  apply(root: ParentNode = document): void {
    for (const [element, components] of takeDeclarations(root)) {
      for (const [id, config] of Object.entries(components)) mage.applyFor(element, config, id);
    }
  },

  applyFor(element: Host, config: Config, id: string): void {
    start(element, config, id).catch(reportError);
  },
};

export default mage;
