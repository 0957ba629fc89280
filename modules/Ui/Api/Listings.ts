import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import type { Parameters } from '#framework/http';
import { isRecord } from '#framework/ui-component';
import { modifierFilters, requestedFilters } from '../Model/filters';
import { DEFAULT_PAGE_SIZE, defaultSorting, isSortable, MAX_PAGE_SIZE } from '../Model/viewState';
import type { UiInstance } from './Component';
import type { ListingData } from './DataProvider';
import { UiComponents } from './UiComponents';

const MAX_PAGE = 1_000_000;

function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

function wholeNumber(value: unknown, fallback: number, max: number): number {
  const number = Number(value);
  return Number.isInteger(number) && number > 0 ? Math.min(number, max) : fallback;
}

function idSet(value: unknown): Set<string> | undefined {
  const ids = typeof value === 'object' && value !== null ? Object.values(value) : [];
  return ids.length > 0 ? new Set(ids.map(String)) : undefined;
}

function applySorting({ root, params, provider }: UiInstance): void {
  const standard = defaultSorting(root);
  const { field, direction } = { ...standard, ...recordOf(params['sorting']) };
  if (!field) return;
  if (field !== standard?.field && !isSortable(root, field)) {
    throw new UserError('This list cannot be sorted by "%1".', String(field));
  }
  provider.addOrder(field, String(direction).toLowerCase() === 'desc' ? 'DESC' : 'ASC');
}

/** Hands the request's filters, keyword and order to the provider. */
function applyQuery(ui: UiInstance): void {
  const { root, params, provider } = ui;
  const filters = [
    ...requestedFilters(root, params['filters']),
    ...modifierFilters(params['filters_modifier']),
  ];
  for (const filter of filters) provider.addFilter(filter);
  provider.keyword = String(params['search'] ?? '').trim();
  applySorting(ui);
}

/** Answers the requests that a listing sends. @api */
export class Listings {
  static inject = { components: UiComponents };
  constructor(private readonly deps: Deps<typeof Listings>) {}

  async page(ui: UiInstance): Promise<ListingData> {
    applyQuery(ui);
    const { current, pageSize } = recordOf(ui.params['paging']);
    ui.provider.setLimit(
      wholeNumber(current, 1, MAX_PAGE),
      wholeNumber(pageSize, DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE),
    );
    return (await this.deps.components.loadData(ui)) as ListingData;
  }

  /**
   * The rows that a mass action means, in the listing's order: its selection within its filters.
   * @throws UserError when the request selects nothing. AccessDeniedError when the role may not see the listing.
   */
  async selectedIds(namespace: string, params: Parameters): Promise<string[]> {
    const ui = await this.deps.components.open(namespace, params);
    const selected = idSet(params['selected']);
    const excluded = String(params['excluded']) === 'false' ? new Set<string>() : idSet(params['excluded']);
    if (!selected && !excluded) throw new UserError('Select at least one row.');

    applyQuery(ui);
    if (selected && selected.size <= MAX_PAGE_SIZE) {
      ui.provider.addFilter({
        field: ui.provider.primaryFieldName,
        conditionType: 'in',
        value: [...selected],
      });
    }
    const ids = await ui.provider.getAllIds();
    return ids.filter((id) => (selected ? selected.has(id) : !excluded?.has(id)));
  }
}
