CREATE TABLE admin_role (
  id serial PRIMARY KEY,
  name text NOT NULL UNIQUE,
  resources text[] NOT NULL
);

CREATE TABLE admin_user (
  id serial PRIMARY KEY,
  username text NOT NULL UNIQUE,
  first_name text NOT NULL DEFAULT '',
  last_name text NOT NULL DEFAULT '',
  email text NOT NULL DEFAULT '',
  password_hash text NOT NULL,
  locale text NOT NULL DEFAULT 'en_US',
  is_active boolean NOT NULL DEFAULT true,
  role_id integer NOT NULL REFERENCES admin_role,
  credential_version integer NOT NULL DEFAULT 1,
  signed_in_at timestamptz,
  created_at timestamptz NOT NULL DEFAULT now()
);

INSERT INTO admin_role (name, resources) VALUES ('Administrators', '{Cerise_Backend::all}');
