CREATE TABLE admin_two_factor (
  user_id integer PRIMARY KEY REFERENCES admin_user ON DELETE CASCADE,
  secret text NOT NULL,
  last_step integer NOT NULL,
  recovery_hashes text[] NOT NULL
);
