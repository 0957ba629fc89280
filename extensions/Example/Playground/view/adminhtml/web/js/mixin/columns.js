define([], function () {
  return function (ColumnsControl) {
    return ColumnsControl.extend({
      isDisabled(column) {
        return (column.staysVisible && column.visible) || this._super();
      },
    });
  };
});
