import ko, { type ObservableArray } from 'knockout';
import $t from 'mage/translate';
import Class, { type UiClass } from '../lib/core/class';

/** The body of a REST error. @api */
export interface Message {
  message: string;
  parameters?: (string | number)[] | Record<string, string | number>;
}

/** Holds the latest message. @api */
export interface Messages extends UiClass {
  errorMessages: ObservableArray<string>;
  successMessages: ObservableArray<string>;
  add(message: Message, list: ObservableArray<string>): boolean;
  addErrorMessage(message: Message): boolean;
  addSuccessMessage(message: Message): boolean;
  getErrorMessages(): ObservableArray<string>;
  getSuccessMessages(): ObservableArray<string>;
  hasMessages(): boolean;
  clear(): void;
}

export default Class.extend<Messages>({
  initialize() {
    this._super();
    this.errorMessages = ko.observableArray();
    this.successMessages = ko.observableArray();
    return this;
  },

  add({ message, parameters = [] }, list) {
    this.clear();
    list.push(Array.isArray(parameters) ? $t(message, ...parameters) : $t(message, parameters));
    return true;
  },

  addErrorMessage(message) {
    return this.add(message, this.errorMessages);
  },

  addSuccessMessage(message) {
    return this.add(message, this.successMessages);
  },

  getErrorMessages() {
    return this.errorMessages;
  },

  getSuccessMessages() {
    return this.successMessages;
  },

  hasMessages() {
    return this.errorMessages().length + this.successMessages().length > 0;
  },

  clear() {
    this.errorMessages.removeAll();
    this.successMessages.removeAll();
  },
});
