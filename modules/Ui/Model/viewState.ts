import { z } from 'zod';
import { everyNode, type UiNode } from '#framework/ui-component';
import { dataColumns } from './columns';
import { filterFields } from './filters';

export const DEFAULT_PAGE_SIZE = 20;
export const MAX_PAGE_SIZE = 1_000;

const rangeSchema = z.object({ from: z.string().optional(), to: z.string().optional() });

export const viewStateSchema = z.object({
  filters: z.record(z.string(), z.union([z.string(), z.array(z.string()), rangeSchema])),
  search: z.string(),
  sorting: z.object({ field: z.string(), direction: z.enum(['asc', 'desc']) }).optional(),
  paging: z.object({ pageSize: z.int().min(1).max(MAX_PAGE_SIZE), current: z.int().min(1) }),
  /** Only the columns that the user has shown or hidden. */
  columns: z.record(z.string(), z.object({ visible: z.boolean() })),
  positions: z.array(z.string()),
});

/** What a user can change about a listing. */
export type ViewState = z.infer<typeof viewStateSchema>;

function bySortOrder(nodes: readonly UiNode[]): UiNode[] {
  const order = ({ config }: UiNode): number => Number(config['sortOrder'] ?? Number.MAX_SAFE_INTEGER);
  return nodes.toSorted((first, second) => order(first) - order(second));
}

export function defaultSorting(root: UiNode): ViewState['sorting'] {
  const column = dataColumns(root).find(({ config }) => config['sorting']);
  const isDescending = String(column?.config['sorting']).toLowerCase() === 'desc';
  return column && { field: column.name, direction: isDescending ? 'desc' : 'asc' };
}

export function isSortable(root: UiNode, field: unknown): boolean {
  return dataColumns(root).some(({ name, config }) => name === field && config['sortable'] !== false);
}

export function defaultView(root: UiNode): ViewState {
  const paging = everyNode(root).find((node) => node.tag === 'paging');
  return {
    filters: {},
    search: '',
    sorting: defaultSorting(root),
    paging: { pageSize: Number(paging?.config['pageSize'] ?? DEFAULT_PAGE_SIZE), current: 1 },
    columns: {},
    positions: bySortOrder(dataColumns(root)).map(({ name }) => name),
  };
}

/** A stored state without what the listing no longer has, such as the filter of a removed extension. */
export function restoreView(root: UiNode, stored: unknown): ViewState {
  const standard = defaultView(root);
  const view = { ...standard, ...viewStateSchema.partial().safeParse(stored).data };
  const controls = filterFields(root);
  const filters = Object.entries(view.filters).filter(([name, value]) => {
    const isRange = typeof value === 'object' && !Array.isArray(value);
    return controls.some(({ field, type }) => field === name && type.endsWith('Range') === isRange);
  });
  return {
    ...view,
    filters: Object.fromEntries(filters),
    sorting: isSortable(root, view.sorting?.field) ? view.sorting : standard.sorting,
    positions: [...new Set([...view.positions, ...standard.positions])],
  };
}
