var config = {
  bundles: { checkout: ['Example_OrderNotes/*'] },
};
