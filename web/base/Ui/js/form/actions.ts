import ko from 'knockout';
import registry from 'uiRegistry';

/** A call of another component's method. Buttons spell it `targetName` and `actionName`. @api */
export interface ComponentAction {
  target?: string;
  targetName?: string;
  callback?: string;
  actionName?: string;
  params?: unknown[] | Record<string, unknown>;
}

/** Runs each action as soon as its target exists. A bare name is a method of `owner`. */
function run(
  list: Record<string, ComponentAction | string> | (ComponentAction | string)[],
  owner = '',
): void {
  for (const entry of Object.values(list)) {
    const action = typeof entry === 'string' ? { actionName: entry } : entry;
    const method = action.actionName ?? action.callback;
    if (!method) continue;
    registry.get<Record<string, unknown>>(action.targetName ?? action.target ?? owner, (target) => {
      const member = target[method];
      if (typeof member !== 'function') throw new Error(`${target['name']} has no method "${method}".`);
      ko.ignoreDependencies(() => member.apply(target, Object.values(action.params ?? [])));
    });
  }
}

export default { run };
