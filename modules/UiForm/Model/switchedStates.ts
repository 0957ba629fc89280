import type { FormRecord } from '../Api/FormDataProvider';
import { valueAt, type PlacedNode } from './placeNodes';
import { standard } from './standard';

export interface State {
  visible?: boolean;
  disabled?: boolean;
}

interface Action {
  target?: string;
  callback?: string;
  params?: object;
}

interface SwitcherConfig {
  enabled?: boolean;
  rules?: Record<string, { value: unknown; actions?: Record<string, Action> }>;
}

function effectOf({ callback = '', params = [] }: Action): State | undefined {
  const isOn = standard.isLooselyEqual(Object.values(params)[0], true);
  const effects: Record<string, State> = {
    show: { visible: true },
    hide: { visible: false },
    enable: { disabled: false },
    disable: { disabled: true },
    visible: { visible: isOn },
    setVisible: { visible: isOn },
    disabled: { disabled: isOn },
  };
  return effects[callback];
}

function propertiesOf({ name, node }: PlacedNode): Record<string, unknown> {
  const parts = name.split('.');
  return { ...node.config, name, index: node.name, ns: parts[0], parentName: parts.slice(0, -1).join('.') };
}

/** The component that a registry query finds: a name, or `index = sku, ns = product_form`. */
function findTarget(query: string, owner: PlacedNode, all: readonly PlacedNode[]): PlacedNode | undefined {
  const own = propertiesOf(owner);
  const text = query.replace(/\$\{\s*\$\.(\w+)\s*\}/g, (_match, key: string) => String(own[key]));
  if (!text.includes('=')) return all.find(({ name }) => name === text);
  const conditions = text.split(',').map((pair) => pair.split('=').map((side) => side.trim()));
  return all.find((placed) =>
    conditions.every(([key = '', value]) => String(propertiesOf(placed)[key]) === value),
  );
}

/** What the form's switchers make of its components, given the submitted values. */
export function switchedStates(all: readonly PlacedNode[], root: FormRecord): Map<PlacedNode, State> {
  const states = new Map<PlacedNode, State>();
  for (const owner of all) {
    const { enabled, rules = {} } = (owner.node.config['switcherConfig'] ?? {}) as SwitcherConfig;
    if (!enabled) continue;
    const value = valueAt(root, owner.scope) ?? owner.node.config['default'];
    const matching = Object.values(rules).filter((rule) => standard.isLooselyEqual(rule.value, value));
    for (const action of matching.flatMap((rule) => Object.values(rule.actions ?? {}))) {
      const target = findTarget(action.target ?? '', owner, all);
      if (target) states.set(target, { ...states.get(target), ...effectOf(action) });
    }
  }
  return states;
}
