import type { UiInstance } from '#modules/Ui/Api/Component';
import type { FormRecord } from '../Api/FormDataProvider';
import { strangersIn } from './offeredOptions';
import { isObject, placeNodes, replaceAt, valueAt, type PlacedNode } from './placeNodes';
import { standard } from './standard';
import { switchedStates } from './switchedStates';

interface SubmittedField {
  path: string;
  label: string;
  validation: Record<string, unknown>;
  value: unknown;
  /** True for a list or an object in a field that holds one value. */
  isMisshapen: boolean;
  /** The chosen values that are not among its options. */
  strangers: string[];
}

const SCALAR_COMPONENT =
  /^(Cerise|Magento)_Ui\/js\/form\/element\/(abstract|textarea|wysiwyg|number|date|select|ui-select|checkbox-set)$/;
const STATE_MEMBERS = ['visible', 'setVisible', 'disabled'];

function isOn(value: unknown): boolean {
  return standard.isLooselyEqual(value, true);
}

/** Whether only the browser can know if it is shown and enabled. */
function isLinked({ node: { config } }: PlacedNode): boolean {
  const links: FormRecord = { ...(config['imports'] as object), ...(config['links'] as object) };
  return STATE_MEMBERS.some((member) => links[member]);
}

/** Gives a bracketed POST's strings the types that the browser would have sent. */
function restoreType(value: unknown, config: FormRecord): unknown {
  if (config['formElement'] === 'checkbox') {
    const map = (config['valueMap'] ?? {}) as FormRecord;
    return standard.isLooselyEqual(value, map['true'] ?? true)
      ? (map['true'] ?? true)
      : (map['false'] ?? false);
  }
  if (config['multiple'] !== true) return value;
  return isObject(value)
    ? Object.values(value)
    : String(value ?? '')
        .split(',')
        .filter(Boolean);
}

/** A field with a component of its own may hold anything. */
function holdsOneValue({ component, formElement, multiple }: FormRecord): boolean {
  return !multiple && formElement !== 'hidden' && SCALAR_COMPONENT.test(String(component));
}

function withoutPresenceRules(validation: FormRecord): FormRecord {
  return Object.fromEntries(Object.entries(validation).filter(([name]) => !standard.isPresenceRule(name)));
}

/** The submitted record, and those of the form's fields that the browser would validate. */
export function readForm(
  form: UiInstance,
  submitted: FormRecord,
): { record: FormRecord; fields: SubmittedField[] } {
  const record = structuredClone(submitted);
  const root = { data: record };
  const all = placeNodes(form.root, form.namespace, [], root);
  const fields = all.filter(
    ({ node, scope }) => node.config['formElement'] && scope[0] === 'data' && node.children.length === 0,
  );
  for (const { node, scope } of fields) replaceAt(root, scope, (value) => restoreType(value, node.config));
  const states = switchedStates(all, root);

  const isHidden = (placed: PlacedNode): boolean =>
    !isLinked(placed) && (states.get(placed)?.visible ?? placed.node.config['visible']) === false;
  const isDisabled = (placed: PlacedNode): boolean => {
    const { config, name } = placed.node;
    const usesDefault = config['service'] ? valueAt(record, ['use_default', name]) : undefined;
    return isOn(states.get(placed)?.disabled ?? usesDefault ?? (!isLinked(placed) && config['disabled']));
  };
  const skipped = all.filter((placed) => isHidden(placed) || isDisabled(placed));
  const linked = all.filter(isLinked);
  const isWithin = (field: PlacedNode, containers: PlacedNode[]): boolean =>
    containers.some(({ name }) => `${field.name}.`.startsWith(`${name}.`));

  const toSubmitted = (field: PlacedNode): SubmittedField => {
    const value = valueAt(root, field.scope);
    const validation = (field.node.config['validation'] ?? {}) as FormRecord;
    return {
      path: field.scope.slice(1).join('.'),
      label: String(field.node.config['label'] ?? field.node.name),
      validation: isWithin(field, linked) ? withoutPresenceRules(validation) : validation,
      value,
      isMisshapen: isObject(value) && holdsOneValue(field.node.config),
      strangers: strangersIn(value, field.node.config),
    };
  };
  const checked = fields.filter((field) => !isWithin(field, skipped));
  return { record, fields: checked.map(toSubmitted) };
}
