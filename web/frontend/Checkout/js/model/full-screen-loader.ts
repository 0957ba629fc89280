import ko from 'knockout';

const pending = ko.observable(0);

/** Marks the checkout as busy. Calls nest. @api */
export default {
  isLoading: ko.pureComputed(() => pending() > 0),
  startLoader: (): void => void pending(pending() + 1),
  stopLoader: (forceStop = false): void => void pending(forceStop ? 0 : Math.max(0, pending() - 1)),
};
