CREATE TABLE ui_bookmark (
  user_id integer NOT NULL REFERENCES admin_user ON DELETE CASCADE,
  namespace text NOT NULL,
  identifier text NOT NULL,
  title text NOT NULL DEFAULT '',
  is_active boolean NOT NULL DEFAULT false,
  config jsonb NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (user_id, namespace, identifier)
);

-- No foreign key: an action that has started finishes, even if its user is deleted meanwhile.
CREATE TABLE ui_mass_action (
  id serial PRIMARY KEY,
  user_id integer NOT NULL,
  namespace text NOT NULL,
  total integer NOT NULL,
  succeeded integer NOT NULL DEFAULT 0,
  failed integer NOT NULL DEFAULT 0,
  reasons text[] DEFAULT '{}',
  messages jsonb,
  created_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX ui_mass_action_user_id_namespace_idx ON ui_mass_action (user_id, namespace);
