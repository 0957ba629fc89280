import { currentContext } from '#framework/context';
import { whenReady, type Container, type Eventually } from '#framework/di';
import { baseUrl, url, type UrlParams } from '#framework/http';
import { __ } from '#framework/i18n';
import {
  argumentType,
  childrenNamed,
  isFalse,
  isTrue,
  requiredAttribute,
  scalarArgument,
  SourceError,
  type XmlNode,
} from '#framework/xml';
import type { OptionSource } from '../Block';

// Every page evaluates hundreds of arguments and few of them wait for anything, so only those make a promise.

/** The class of an argument's `<updater>`. @api */
export interface ArgumentUpdater {
  update(value: unknown): unknown;
}

type Values = Record<string, unknown>;

function container(): Container {
  const { runtime, area } = currentContext();
  return runtime.container(area);
}

/** The values of `<argument>`, `<item>` or `<param>` elements, by name. */
export function evaluateArguments(nodes: readonly XmlNode[]): Eventually<Values> {
  let pending: Eventually<Values> = {};
  for (const node of nodes) pending = whenReady(pending, (values: Values) => addArgument(values, node));
  return pending;
}

function addArgument(values: Values, node: XmlNode): Eventually<Values> {
  return whenReady(evaluateArgument(node), (value) => {
    values[requiredAttribute(node, 'name')] = value;
    return values;
  });
}

export function evaluateArgument(node: XmlNode): Eventually<unknown> {
  let pending = plainValue(node);
  for (const updater of childrenNamed(node, 'updater')) {
    const instance = container().getNamed<ArgumentUpdater>(updater.text, updater);
    pending = whenReady(pending, (value) => instance.update(value));
  }
  return pending;
}

function plainValue(node: XmlNode): Eventually<unknown> {
  switch (argumentType(node)) {
    case 'string': {
      const text = isTrue(node.attributes['translate']) ? __(node.text) : node.text;
      return text.replace(/\{\{base(Secure)?Url\}\}/g, () => baseUrl());
    }
    case 'array':
      return evaluateArguments(childrenNamed(node, 'item'));
    case 'object':
      if (isFalse(node.attributes['shared'])) return container().createNamed(node.text, {}, node);
      return container().getNamed(node.text, node);
    case 'url':
      return whenReady(evaluateArguments(childrenNamed(node, 'param')), (params: Values) =>
        url(requiredAttribute(node, 'path'), params as UrlParams),
      );
    case 'options':
      return container().getNamed<OptionSource>(requiredAttribute(node, 'model'), node).toOptionArray();
    case 'helper':
      return callHelper(node);
    default:
      return scalarArgument(node, ['array', 'object', 'url', 'options', 'helper']);
  }
}

async function callHelper(node: XmlNode): Promise<unknown> {
  const [className = '', methodName = ''] = requiredAttribute(node, 'helper').split('::');
  const helper = container().getNamed<object>(className, node);
  const method: unknown = Reflect.get(helper, methodName);
  if (typeof method !== 'function') {
    throw new SourceError(node, `${className} has no method "${methodName}".`);
  }
  return method.apply(helper, await Promise.all(childrenNamed(node, 'param').map(evaluateArgument)));
}
