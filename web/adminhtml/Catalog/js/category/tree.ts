import $t from 'mage/translate';
import client from 'Cerise_Ui/js/form/client';
import alert from 'Cerise_Ui/js/modal/alert';

/** Where an item stands: in a list, before another item or last. */
interface Place {
  list: Element;
  before: Element | null;
}

function placeOf(item: Element): Place {
  return { list: item.parentElement as Element, before: item.nextElementSibling };
}

function parentOf(item: Element): HTMLElement | null {
  return item.parentElement?.closest('li') ?? null;
}

/** Where an arrow key takes an item. Nothing leaves a root category. */
function destinationOf(item: Element, key: string): Place | undefined {
  const { list, before: next } = placeOf(item);
  const previous = item.previousElementSibling;
  const parent = parentOf(item);
  const [inward, outward] =
    document.dir === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
  if (key === 'ArrowUp' && previous) return { list, before: previous };
  if (key === 'ArrowDown' && next) return { list, before: next.nextElementSibling };
  if (key === inward && previous) return { list: previous.lastElementChild as Element, before: null };
  return key === outward && parent && parentOf(parent) ? placeOf(parent) : undefined;
}

export default async function categoryTree(
  { moveUrl }: { moveUrl: string },
  tree: HTMLElement,
): Promise<void> {
  const status = tree.querySelector('[role=status]') as HTMLElement;
  let isSaving = false;

  /** Stores where the item now is, or puts it back. */
  async function save(item: HTMLElement, origin: Place): Promise<void> {
    const parent = parentOf(item);
    parent?.querySelector('.catalog-tree-toggle')?.setAttribute('aria-expanded', 'true');
    const afterId = (item.previousElementSibling as HTMLElement | null)?.dataset['id'];
    isSaving = true;
    status.textContent = $t('Saving…');
    const reply = await client.post(moveUrl, {
      id: item.dataset['id'],
      pid: parent?.dataset['id'],
      aid: afterId,
    });
    isSaving = false;
    status.textContent = reply.error ? '' : (reply.message ?? '');
    if (!reply.error) return;
    origin.list.insertBefore(item, origin.before);
    alert({ title: $t('The category was not moved'), content: client.messagesOf(reply).join(' ') });
  }

  tree.addEventListener('click', ({ target }) => {
    const toggle = (target as Element).closest('.catalog-tree-toggle');
    toggle?.setAttribute('aria-expanded', String(toggle.getAttribute('aria-expanded') !== 'true'));
  });

  tree.addEventListener('keydown', (event) => {
    const handle = (event.target as Element).closest<HTMLElement>('.catalog-handle');
    const item = handle?.closest('li');
    if (!item || !event.key.startsWith('Arrow')) return;
    event.preventDefault();
    const destination = destinationOf(item, event.key);
    if (!destination || isSaving) return;
    const origin = placeOf(item);
    destination.list.insertBefore(item, destination.before);
    void save(item, origin);
    handle?.focus();
  });

  const { default: Sortable } = await import('sortablejs');
  for (const list of tree.querySelectorAll<HTMLElement>('li > ul')) {
    let origin: Place;
    Sortable.create(list, {
      group: 'categories',
      handle: '.catalog-handle',
      animation: 150,
      forceFallback: true,
      fallbackOnBody: true,
      swapThreshold: 0.65,
      filter: () => isSaving,
      onChoose: ({ item }) => (origin = placeOf(item)),
      onStart: () => tree.classList.add('_dragging'),
      onEnd({ item }) {
        tree.classList.remove('_dragging');
        const { list: now, before } = placeOf(item);
        if (now !== origin.list || before !== origin.before) void save(item, origin);
      },
    });
  }
}
