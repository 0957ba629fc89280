const STEPS: Record<string, number> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };

/** Lets the `.form-sortable-item` children of a list be dragged by their `.form-drag-handle`. */
async function enableDragging(list: HTMLElement, move: (from: number, to: number) => void): Promise<void> {
  const { default: Sortable } = await import('sortablejs');
  let successor: ChildNode | null = null;
  Sortable.create(list, {
    animation: 150,
    draggable: '.form-sortable-item',
    handle: '.form-drag-handle',
    // Native dragging would make an uploader take its own pictures for dropped files.
    forceFallback: true,
    onChoose: ({ item }) => (successor = item.nextSibling),
    onEnd({ item, oldDraggableIndex = 0, newDraggableIndex = 0 }) {
      // Knockout owns these elements, so the drag is undone here and repeated in the data.
      list.insertBefore(item, successor);
      if (oldDraggableIndex !== newDraggableIndex) move(oldDraggableIndex, newDraggableIndex);
    },
  });
}

/** How far an arrow key on a handle moves its item. */
function stepOf({ key }: KeyboardEvent): number | undefined {
  const isMirrored = document.dir === 'rtl' && /Left|Right/.test(key);
  return STEPS[key] && STEPS[key] * (isMirrored ? -1 : 1);
}

export default { enableDragging, stepOf };
