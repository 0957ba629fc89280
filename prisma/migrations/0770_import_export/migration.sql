CREATE TABLE import_task (
  id serial PRIMARY KEY,
  created_at timestamptz NOT NULL DEFAULT now(),
  user_name text NOT NULL,
  kind text NOT NULL,
  file_name text NOT NULL,
  upload text,
  options jsonb NOT NULL,
  status text NOT NULL DEFAULT 'waiting',
  result jsonb NOT NULL DEFAULT '{}'
);

CREATE TABLE import_refusal (
  id serial PRIMARY KEY,
  task_id integer NOT NULL REFERENCES import_task ON DELETE CASCADE,
  lines integer[],
  column_name text NOT NULL,
  subject text NOT NULL,
  message text NOT NULL
);
CREATE INDEX ON import_refusal (task_id, id);
