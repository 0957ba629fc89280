import { currentContext, perApplication } from '#framework/context';
import { etcRoots } from '#framework/module';
import { childrenNamed, isFalse, isTrue, mergeXml, requiredAttribute, type XmlNode } from '#framework/xml';

/** A class that `events.xml` names. @api */
export interface Observer<Data = unknown> {
  execute(data: Data, eventName: string): void | Promise<void>;
}

function withLowerCaseNames(root: XmlNode): XmlNode {
  const children = root.children.map((event) => {
    const name = requiredAttribute(event, 'name').toLowerCase();
    return { ...event, attributes: { ...event.attributes, name } };
  });
  return { ...root, children };
}

const observersByEvent = perApplication(({ registry }, area: string) => {
  const roots = [...etcRoots(registry, 'events.xml'), ...etcRoots(registry, `${area}/events.xml`)];
  const merged = mergeXml(roots.map(withLowerCaseNames), { event: 'name', observer: 'name' });
  const isActive = ({ attributes }: XmlNode): boolean =>
    !isTrue(attributes['disabled']) && attributes['instance'] !== undefined;
  return new Map(
    merged.children.map((event) => [
      requiredAttribute(event, 'name'),
      childrenNamed(event, 'observer').filter(isActive),
    ]),
  );
});

/** Runs an event's observers one after another, in the caller's transaction. Their errors reach the caller. @api */
export async function dispatch<Data extends object>(eventName: string, data: Data): Promise<void> {
  const { runtime, area } = currentContext();
  const name = eventName.toLowerCase();
  for (const node of observersByEvent(area).get(name) ?? []) {
    const container = runtime.container(area);
    const className = requiredAttribute(node, 'instance');
    const observer = isFalse(node.attributes['shared'])
      ? container.createNamed<Observer<Data>>(className, {}, node)
      : container.getNamed<Observer<Data>>(className, node);
    await observer.execute(data, name);
  }
}
