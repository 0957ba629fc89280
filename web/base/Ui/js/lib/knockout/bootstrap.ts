import ko from 'knockout';
import './bindings/collapsible';
import './bindings/content';
import './bindings/controls';
import './bindings/interaction';
import './bindings/repeat';
import './bindings/scope';
import './template/engine';

const started = new WeakSet<Node>();

function isScope(node: Node): boolean {
  if (node instanceof Comment) return /^\s*ko\s+scope\s*:/.test(node.data);
  return node instanceof Element && /(^|,)\s*scope\s*:/.test(node.getAttribute('data-bind') ?? '');
}

/** Binds each outermost `scope`. The rest of the page, where users' content may be, is never taken for bindings. */
export default function bindScopes(parent: Node = document.body): void {
  const { firstChild, nextSibling } = ko.virtualElements;
  for (let node = firstChild(parent); node; node = nextSibling(node)) {
    if (!isScope(node)) bindScopes(node);
    else if (!started.has(node) && !ko.contextFor(node)) {
      started.add(node);
      ko.applyBindings({}, node);
    }
  }
}

document.addEventListener('contentUpdated', () => bindScopes());
// Bindings that other modules of the same request add must be there first.
setTimeout(() => bindScopes());
