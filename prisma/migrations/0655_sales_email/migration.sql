CREATE TABLE sales_email_awaited (
  order_id integer PRIMARY KEY
);
