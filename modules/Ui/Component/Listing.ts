import { everyNode, type UiNode } from '#framework/ui-component';
import { Component, type UiInstance } from '../Api/Component';
import { loadBookmarks } from '../Model/bookmarks';
import { defaultView, restoreView } from '../Model/viewState';

/** Gives the browser the state to start with, so that its first request is its only one. */
export default class Listing extends Component {
  override async prepareView(root: UiNode, { source, params }: UiInstance): Promise<void> {
    const standard = defaultView(root);
    let view = standard;

    const bookmark = everyNode(root).find((node) => node.tag === 'bookmark');
    if (bookmark) {
      const { current, ...views } = await loadBookmarks(root);
      Object.assign(bookmark.config, views);
      view = current;
    }
    // A link such as `?filters[status]=pending` beats what the user last looked at.
    const { filters = {}, search = '' } = params;
    if ('filters' in params || 'search' in params) {
      view = restoreView(root, { ...view, filters, search, paging: { ...view.paging, current: 1 } });
    }
    Object.assign(source.config, { defaultView: standard, initialView: view });
  }
}
