import { db, execute, sql, transaction } from '#framework/db';
import { UserError } from '#framework/error';
import type { UiNode } from '#framework/ui-component';
import { currentAdmin } from '#modules/Backend/Api/access';
import { restoreView, type ViewState } from './viewState';

const CURRENT = 'current';
const DEFAULT = 'default';
const MAX_VIEWS = 30;

export interface SavedView {
  index: string;
  label: string;
  data: ViewState;
}

async function ownerOf(namespace: string): Promise<{ userId: number; namespace: string }> {
  return { userId: (await currentAdmin()).id, namespace };
}

export async function loadBookmarks(
  root: UiNode,
): Promise<{ current: ViewState; savedViews: SavedView[]; activeIndex: string }> {
  const rows = await db().uiBookmark.findMany({
    where: await ownerOf(root.name),
    orderBy: { createdAt: 'asc' },
  });
  const views = rows.filter((row) => row.identifier !== CURRENT);
  const active = views.find((row) => row.isActive);
  const current = rows.find((row) => row.identifier === CURRENT) ?? active;
  return {
    current: restoreView(root, current?.config),
    savedViews: views.map((row) => ({
      index: row.identifier,
      label: row.title,
      data: restoreView(root, row.config),
    })),
    activeIndex: active?.identifier ?? DEFAULT,
  };
}

async function store(namespace: string, identifier: string, title: string, state: object): Promise<void> {
  const { userId } = await ownerOf(namespace);
  await execute(sql`
    INSERT INTO ui_bookmark (user_id, namespace, identifier, title, config)
    VALUES (${userId}, ${namespace}, ${identifier}, ${title}, ${JSON.stringify(state)}::jsonb)
    ON CONFLICT (user_id, namespace, identifier) DO UPDATE SET title = excluded.title, config = excluded.config`);
}

export function saveCurrent(namespace: string, state: object): Promise<void> {
  return store(namespace, CURRENT, '', state);
}

export async function activateView(namespace: string, index: string): Promise<void> {
  const { userId } = await ownerOf(namespace);
  await execute(sql`
    UPDATE ui_bookmark SET is_active = (identifier = ${index})
    WHERE user_id = ${userId} AND namespace = ${namespace}`);
}

export async function saveView(
  namespace: string,
  index: string,
  label: string,
  state: object,
): Promise<void> {
  if (index === CURRENT || index === DEFAULT) throw new UserError('A view cannot have the id "%1".', index);
  await transaction(async () => {
    const where = { ...(await ownerOf(namespace)), identifier: { notIn: [CURRENT, index] } };
    const others = await db().uiBookmark.findMany({ where, select: { title: true } });
    if (others.length >= MAX_VIEWS) throw new UserError('A list keeps at most %1 views.', MAX_VIEWS);
    if (others.some(({ title }) => title === label)) {
      throw new UserError('You already have a view named "%1".', label);
    }
    await store(namespace, index, label, state);
    await activateView(namespace, index);
  });
}

export async function deleteView(namespace: string, identifier: string): Promise<void> {
  await db().uiBookmark.deleteMany({ where: { ...(await ownerOf(namespace)), identifier } });
}
