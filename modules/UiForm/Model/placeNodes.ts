import type { UiNode } from '#framework/ui-component';
import { UserError } from '#framework/error';
import type { FormRecord } from '../Api/FormDataProvider';
import { standard } from './standard';

/** A component as the browser creates it for one record: a row's template appears once for each row. */
export interface PlacedNode {
  node: UiNode;
  /** Its name in the browser's registry. */
  name: string;
  /** Its `dataScope`, from the provider's root: `['data', 'title']`. */
  scope: string[];
}

export function isObject(value: unknown): value is FormRecord {
  return typeof value === 'object' && value !== null;
}

export function valueAt(root: unknown, scope: readonly string[]): unknown {
  return scope.reduce(
    (value, key) => (isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    root,
  );
}

/** Replaces a value that is there. */
export function replaceAt(
  root: unknown,
  scope: readonly string[],
  change: (value: unknown) => unknown,
): void {
  const value = valueAt(root, scope);
  const holder = valueAt(root, scope.slice(0, -1));
  if (value !== undefined && isObject(holder)) holder[scope.at(-1) ?? ''] = change(value);
}

function toRows(value: unknown): FormRecord[] {
  const rows = isObject(value) ? Object.values(value) : [value].filter((row) => !standard.isEmpty(row));
  if (!rows.every(isObject)) throw new UserError('Each row must be an object.');
  return rows;
}

function placeRows({ node, name, scope }: PlacedNode, root: FormRecord): PlacedNode[] {
  const rowsScope = [...scope, node.name];
  replaceAt(root, rowsScope, toRows);
  const rows = (valueAt(root, rowsScope) ?? []) as FormRecord[];
  const { recordTemplate = 'record', deleteProperty = 'delete', deleteValue } = node.config;
  const fields = node.children.find((child) => child.name === recordTemplate)?.children ?? [];
  return rows.flatMap((row, index) => {
    if (deleteValue && standard.isLooselyEqual(row[String(deleteProperty)], deleteValue)) return [];
    return fields.flatMap((field) =>
      placeNodes(field, `${name}.${index}`, [...rowsScope, String(index)], root),
    );
  });
}

/** A node and everything in it. Rows that arrived as an object become a list in `root`. */
export function placeNodes(
  node: UiNode,
  parentName: string,
  parentScope: string[],
  root: FormRecord,
): PlacedNode[] {
  if (node.config['componentDisabled'] === true) return [];
  const ownScope = String(node.config['dataScope'] ?? '')
    .split('.')
    .filter(Boolean);
  const placed = { node, name: `${parentName}.${node.name}`, scope: [...parentScope, ...ownScope] };
  if (node.tag === 'dynamicRows') return [placed, ...placeRows(placed, root)];
  return [placed, ...node.children.flatMap((child) => placeNodes(child, placed.name, placed.scope, root))];
}
