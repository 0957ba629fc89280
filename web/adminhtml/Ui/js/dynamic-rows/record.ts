import Component, { type UiCollection } from 'uiComponent';

/** One row of a `dynamicRows`. @api */
export interface RowRecord extends UiCollection {
  /** Its place in the data. */
  recordId: number;
}

export default Component.extend<RowRecord>({});
