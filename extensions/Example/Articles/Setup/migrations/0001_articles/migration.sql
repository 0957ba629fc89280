CREATE TABLE example_article (
  id serial PRIMARY KEY
);
