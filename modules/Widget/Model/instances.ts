import { cachedValue, pagePolicy, purge, tagPage } from '#framework/cache';
import { currentStore } from '#framework/context';
import { db } from '#framework/db';
import { NotFoundError } from '#framework/error';
import { ALL_STORES } from '../Api/storeViews';

interface WidgetInstance {
  id: number;
  title: string;
  widgetId: string;
  parameters: Record<string, string>;
  isActive: boolean;
  storeIds: number[];
  handles: string[];
  container: string;
  sortOrder: number;
}

const INSTANCES_TAG = 'widgets';
const handleTag = (handle: string): string => `widgets_${handle}`;

const activeInstances = cachedValue([INSTANCES_TAG], async () => {
  const rows = await db().widgetInstance.findMany({
    where: { isActive: true },
    orderBy: [{ sortOrder: 'asc' }, { id: 'asc' }],
  });
  return rows as WidgetInstance[];
});

/** What a page with these handles shows in the current store view, from memory. */
export async function instancesFor(handles: readonly string[]): Promise<WidgetInstance[]> {
  const all = await activeInstances();
  // The page depends on its own handles only. The tag of the whole list would let any edit purge every page.
  pagePolicy().tags.delete(INSTANCES_TAG);
  tagPage(handles.map(handleTag));

  const stores = [ALL_STORES, currentStore().id];
  return all.filter(
    (instance) =>
      instance.storeIds.some((id) => stores.includes(id)) &&
      instance.handles.some((handle) => handles.includes(handle)),
  );
}

export async function getInstance(id: number): Promise<WidgetInstance> {
  const row = await db().widgetInstance.findUnique({ where: { id } });
  if (!row) throw new NotFoundError('This widget no longer exists.');
  return row as WidgetInstance;
}

function purgeHandles(handles: readonly string[]): Promise<void> {
  return purge([INSTANCES_TAG, ...handles.map(handleTag)]);
}

export async function saveInstance(
  data: Omit<WidgetInstance, 'id'>,
  before?: WidgetInstance,
): Promise<number> {
  const table = db().widgetInstance;
  const { id } = await (before ? table.update({ where: { id: before.id }, data }) : table.create({ data }));
  await purgeHandles([...data.handles, ...(before?.handles ?? [])]);
  return id;
}

export async function deleteInstance({ id, handles }: WidgetInstance): Promise<void> {
  await db().widgetInstance.deleteMany({ where: { id } });
  await purgeHandles(handles);
}
