import ko, { type Observable, type ObservableArray } from 'knockout';
import $t from 'mage/translate';
import registry from 'uiRegistry';
import alert from 'Cerise_Ui/js/modal/alert';
import type { Message } from '#framework/http';
import type { JobProgress } from '#modules/Ui/Model/massAction/progress';
import type { Multiselect } from './columns/multiselect';
import { afterConfirming, type Confirmation } from './follow';
import { formatNumber } from './format';
import { get, post, submit } from './http';
import Part, { type GridPart } from './part';

const POLL_MS = 1_000;

interface Action {
  type: string;
  label: string;
  url?: string;
  confirm?: Confirmation;
  callback?: { provider: string; target: string };
  isAjax?: boolean;
  actions?: Action[] | Record<string, Action>;
}

/** The bar that appears with a selection, and the progress of the actions that run as jobs. */
export interface MassActions extends GridPart {
  actions: Action[];
  selectProvider?: string;
  statusUrl: string;
  dismissUrl: string;
  startedJobs: JobProgress[];
  jobs: ObservableArray<JobProgress>;
  messages: ObservableArray<Message>;
  selections: Observable<Multiselect | undefined>;
  isSending: Observable<boolean>;
  timer?: number;
  count(): number;
  formatCount(count: number): string;
  isBusy(): boolean;
  childrenOf(action: Action): Action[];
  applyAction(action: Action): void;
  run(action: Action, selections: Multiselect): void;
  runByAjax(url: string, selections: Multiselect): Promise<void>;
  showJobs(jobs: JobProgress[]): void;
  pollJobs(): Promise<void>;
  dismiss(job: JobProgress): void;
}

const isRunning = (job: JobProgress): boolean => job.messages === null;

export default Part.extend<MassActions>({
  defaults: { template: 'ui/grid/massactions', actions: [], startedJobs: [], isSending: false },

  initObservable() {
    this._super();
    this.selections = this.findPart('selections', this.selectProvider);
    this.messages = ko.observableArray<Message>();
    this.jobs = ko.observableArray<JobProgress>();
    this.showJobs(this.startedJobs);
    return this.observe('isSending');
  },

  count() {
    return this.selections()?.totalSelected() ?? 0;
  },

  formatCount(count) {
    return formatNumber(count);
  },

  /** While rows load, the count on show may not be the count that an action would touch. */
  isBusy() {
    return this.isSending() || this.source.isLoading();
  },

  childrenOf({ actions = [], confirm, isAjax }) {
    return Object.values(actions).map((choice) => ({ confirm, isAjax, ...choice }));
  },

  applyAction(action) {
    const selections = this.selections();
    if (!selections || this.count() === 0) {
      alert({ content: $t('Select at least one row.') });
      return;
    }
    const records = this.count() === 1 ? $t('1 record') : $t('%1 records', formatNumber(this.count()));
    // Select All reaches rows that nobody has seen, so it always asks.
    const question =
      action.confirm ?? (selections.excludeMode() && { message: $t('Apply to every matching row?') });
    const counted = question
      ? { title: action.label, ...question, message: `${question.message} (${records})` }
      : undefined;
    afterConfirming(counted, () => this.run(action, selections));
  },

  run(action, selections) {
    const { callback, url = '' } = action;
    if (callback) {
      registry.get<Record<string, (...args: unknown[]) => void>>(callback.provider, (component) =>
        component[callback.target]?.(action, selections.getSelections()),
      );
    } else if (action.isAjax) {
      void this.runByAjax(url, selections);
    } else {
      submit(url, selections.toRequest());
    }
  },

  async runByAjax(url, selections) {
    this.isSending(true);
    try {
      this.messages((await post<{ messages?: Message[] }>(url, selections.toRequest())).messages ?? []);
      selections.deselectAll();
      // In this order, since a job may end at any moment.
      await this.pollJobs();
      await this.source.reload();
    } catch (error) {
      this.messages([{ type: 'error', text: (error as Error).message }]);
    } finally {
      this.isSending(false);
    }
  },

  showJobs(jobs) {
    const running = this.jobs().filter(isRunning);
    const hasEnded = ({ id }: JobProgress): boolean => !jobs.some((job) => job.id === id && isRunning(job));
    if (running.some(hasEnded)) void this.source.reload();
    this.jobs(jobs);
    clearTimeout(this.timer);
    if (jobs.some(isRunning)) this.timer = window.setTimeout(() => void this.pollJobs(), POLL_MS);
  },

  async pollJobs() {
    const status = get<{ jobs: JobProgress[] }>(this.statusUrl, { namespace: this.ns });
    this.showJobs((await status.catch(() => ({ jobs: this.jobs() }))).jobs);
  },

  dismiss(job) {
    post(this.dismissUrl, { namespace: this.ns, id: job.id }).then(
      () => this.jobs.remove(({ id }) => id === job.id),
      (error: Error) => this.messages([{ type: 'error', text: error.message }]),
    );
  },
});
