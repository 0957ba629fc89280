import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import { __ } from '#framework/i18n';
import { mageInit, type PropsOf } from '#framework/layout';
import type Tree from '#modules/Catalog/Block/Adminhtml/Category/Tree';
import type { Branch } from '#modules/Catalog/Block/Adminhtml/Category/Tree';

function Item({ branch, isRoot = false }: { branch: Branch; isRoot?: boolean }): ReactNode {
  const { id, name, url, isActive, isCurrent, isOpen, children } = branch;
  return (
    <li data-id={id} data-name={name}>
      <div className="catalog-tree-row">
        <button
          type="button"
          className="catalog-tree-toggle"
          aria-expanded={isOpen}
          aria-label={__('Subcategories of %1', name)}
        >
          <Icon name="icon-chevron-down" />
        </button>
        <a href={url} aria-current={isCurrent ? 'page' : undefined}>
          {name}
        </a>
        {!isActive && <span className="badge">{__('Off')}</span>}
        {!isRoot && (
          <button
            type="button"
            className="catalog-handle"
            aria-label={__('Move %1', name)}
            aria-describedby="category-tree-help"
          >
            <Icon name="icon-grip-vertical" />
          </button>
        )}
      </div>
      <ul>
        {children.map((child) => (
          <Item key={child.id} branch={child} />
        ))}
      </ul>
    </li>
  );
}

export default function CategoryTree({ roots, moveUrl, addChildUrl, addRootUrl }: PropsOf<Tree>): ReactNode {
  return (
    <nav
      className="admin-card catalog-tree"
      aria-label={__('Categories')}
      {...mageInit({ 'Cerise_Catalog/js/category/tree': { moveUrl } })}
    >
      <div className="flex flex-wrap gap-1">
        <a className="action-secondary action-small" href={addChildUrl}>
          <Icon name="icon-plus" />
          {__('Add subcategory')}
        </a>
        <a className="action-tertiary action-small" href={addRootUrl}>
          {__('Add root')}
        </a>
      </div>
      <ul>
        {roots.map((root) => (
          <Item key={root.id} branch={root} isRoot />
        ))}
      </ul>
      <p role="status" className="text-[0.8125rem] empty:sr-only" />
      <p id="category-tree-help" className="admin__field-note m-0">
        {__(
          'Drag a handle, or use the arrow keys on it: up and down to reorder, right and left to nest. Moves are saved at once.',
        )}
      </p>
    </nav>
  );
}
